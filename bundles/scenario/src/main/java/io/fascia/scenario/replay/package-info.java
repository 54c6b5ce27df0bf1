/** Feeds a recording to another configuration, and compares its alarms with the journal's. */
@NullMarked
package io.fascia.scenario.replay;

import org.jspecify.annotations.NullMarked;
