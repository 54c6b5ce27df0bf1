/** Lists of things to do when a condition turns true. */
@NullMarked
package io.fascia.input.actions;

import org.jspecify.annotations.NullMarked;
