/**
 * Decides who may read and who may write, before any route sees a request. Decisions are made on the HTTP event loop;
 * only OIDC tokens, whose keys may have to be fetched, go to a worker thread. No token is ever logged or echoed.
 */
@NullMarked
package io.byway.service.access;

import org.jspecify.annotations.NullMarked;
