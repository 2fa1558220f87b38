/**
 * The JSON API, version 1. Its shapes are records of their own, from which the OpenAPI document is
 * made.
 */
@NullMarked
package org.stemma.web.api;

import org.jspecify.annotations.NullMarked;
