package io.fascia.scenario.steps;

import java.io.IOException;

/** One line of a scenario, ready to run on its panel. */
@FunctionalInterface
interface Step {
    Verdict run() throws IOException;
}
