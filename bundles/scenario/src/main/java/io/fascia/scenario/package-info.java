/** The commands that test a panel's files with no runtime. */
@NullMarked
package io.fascia.scenario;

import org.jspecify.annotations.NullMarked;
