/** The rules that every application must keep, as tests. */
@NullMarked
package io.fascia.testkit.app;

import org.jspecify.annotations.NullMarked;
