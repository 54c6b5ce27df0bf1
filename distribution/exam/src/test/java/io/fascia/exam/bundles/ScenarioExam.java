package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.exam.BundleExam;

/** The commands run outside the framework, so a running panel only has to know them. */
public final class ScenarioExam extends BundleExam {
    public ScenarioExam() {
        super("io.fascia.scenario");
    }

    @Override
    protected void configure() {}

    @Override
    protected void exercise(int round) {
        eventually(() -> assertThat(command("--help")).contains("scenario", "replay"));
    }
}
