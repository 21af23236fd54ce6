/** The records of optimisation studies. All are immutable values, apart from the thread-safe {@link io.byway.messages.study.StudyStore}. */
@NullMarked
package io.byway.messages.study;

import org.jspecify.annotations.NullMarked;
