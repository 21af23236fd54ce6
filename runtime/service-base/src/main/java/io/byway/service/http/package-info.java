/**
 * What every REST route shares: problem documents, and the checks of a request that come before its route.
 */
@NullMarked
package io.byway.service.http;

import org.jspecify.annotations.NullMarked;
