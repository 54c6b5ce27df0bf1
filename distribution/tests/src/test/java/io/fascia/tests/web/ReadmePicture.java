package io.fascia.tests.web;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.Archive;
import io.fascia.tests.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.OutputType;

/** Not a test: {@code distribution/screenshot} runs it to remake {@code docs/panel.png}. */
class ReadmePicture {
    private static final int FULL_TREND_SECONDS = 120;

    /** A screenshot takes longer than a flash, so the page is replaced by a copy that nothing draws on. */
    private static final String HOLD_STILL_IF_LIT = """
            const lit = document.querySelectorAll('[aria-label=lamps] .lit')[8].getAttribute('opacity') === '1';
            if (lit) {
              const page = document.getElementById('page');
              const copy = page.cloneNode(true);
              copy.id = 'still';
              page.before(copy);
              page.hidden = true;
              document.documentElement.style.overflow = 'hidden';
              document.getAnimations().forEach((animation) => animation.cancel());
            }
            return lit""";

    @Test
    void remake(@TempDir Path home) throws IOException {
        try (Installation panel =
                        new Installation(home).withExample("pump-skid").save("fascia.web.cfg", "port = 0");
                var browser = new Browser()) {
            WebClient operator = WebClient.of(panel.simulate());
            Awaitility.await()
                    .atMost(Duration.ofSeconds(2 * FULL_TREND_SECONDS))
                    .pollInterval(Duration.ofSeconds(1))
                    .until(() -> !operator.json("/api/trends").toString().contains("null"));
            browser.resize(1440, 1045, 1.25);
            browser.open(operator);

            // The made-up tank has run low once, so that alarm's lamp still flashes. Now the pump runs again.
            eventually(() -> assertThat(panel.ask("status").out()).containsPattern("made-up +[2-4][0-9] s"));
            eventually(() -> assertThat(browser.driver().executeScript(HOLD_STILL_IF_LIT))
                    .isEqualTo(true));
            Files.write(
                    Archive.PROJECT.resolve("docs/panel.png"), browser.driver().getScreenshotAs(OutputType.BYTES));
        }
    }
}
