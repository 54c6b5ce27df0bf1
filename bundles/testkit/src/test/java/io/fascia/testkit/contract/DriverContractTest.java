package io.fascia.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.fascia.kit.device.DeviceLoop;
import io.fascia.testkit.contract.FlawedDriver.Flaw;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every rule catches a wrong driver, and no rule blames a driver for another's mistake. */
class DriverContractTest {
    private static final String WIRING = EightLamps.WIRING;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NONE                           | ''
            REPORTS_A_DARK_PICTURE         | SHOWS_WHAT_IS_DRAWN
            IGNORES_AN_EMPTY_SCENE         | DROPS_WHAT_IS_WITHDRAWN
            SENDS_ON_EVERY_PASS            | IS_QUIET_WHEN_IDLE
            CLEARS_ON_EVERY_IDLE_PASS      | IS_QUIET_WHEN_IDLE OUTLASTS_A_WRONG_FILE OUTLASTS_A_MISSING_PIN
            CLEARS_ON_RESUME               | OUTLASTS_A_MISSING_PIN RENAMES_A_PIN_WITHOUT_A_BLINK SWAPS_WITHOUT_A_BLINK
            CLEARS_ON_REFRESH              | REFRESHES_WITHOUT_A_BLINK
            SKIPS_THE_REFRESH              | RECOVERS_FROM_A_GLITCH RECOVERS_FROM_BEING_UNPLUGGED
            LEAVES_AN_EMPTY_FAREWELL       | RESTS_WHILE_ITS_DRIVER_IS_AWAY RESTS_AFTER_A_STOP FREES_ITS_PINS
            TAKES_A_PIN_UNDER_ANOTHER_NAME | FREES_ITS_PINS
            TAKES_NEW_PINS_UNTRIED         | OUTLASTS_A_MISSING_PIN
            STARTS_COLD_AFTER_AN_EDIT      | RENAMES_A_PIN_WITHOUT_A_BLINK
            MISSES_ITS_CHIP_ONLY_WHILE_LIT | REPORTS_A_MISSING_CHIP_STEADILY
            """)
    void aFlawBreaksJustItsOwnRules(Flaw flaw, String rules) {
        assertThat(String.join(" ", broken(contract(new EightLamps(), flaw)))).isEqualTo(rules);
    }

    @ParameterizedTest
    @EnumSource(names = {"MIRRORS_THE_LAMPS", "RUSHES_THE_STROBE"})
    void aWrongProtocolBreaksEveryRule(Flaw flaw) {
        assertThat(broken(contract(new EightLamps(), flaw))).hasSameSizeAs(Rule.values());
    }

    @Test
    void aKindThatIsMissingFromTheServicesFileIsFound() {
        assertThat(broken(contract(new EightLamps() {}, Flaw.NONE))).containsExactly("IS_KNOWN_TO_CHECK");
    }

    @Test
    void aDeviceWithoutLayersMustSendACommandThatItHasSentBefore() {
        assertThatCode(() -> latch(false).check(Rule.REPEATS_A_COMMAND, folder, WIRING))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> latch(true).check(Rule.REPEATS_A_COMMAND, folder, WIRING))
                .hasMessageEndingWith("expected: <[1]> but was: <[]>");
    }

    @Test
    void anExceptionWaivesOneRuleOnly() {
        DriverContract contract = contract(new EightLamps(), Flaw.SKIPS_THE_REFRESH);

        assertThat(broken(contract.except(Rule.RECOVERS_FROM_A_GLITCH)))
                .containsExactly("RECOVERS_FROM_BEING_UNPLUGGED");
    }

    @Test
    void aFailureSaysWhatWasSeen() {
        DriverContract contract = contract(new EightLamps(), Flaw.CLEARS_ON_RESUME);

        assertThatThrownBy(() -> contract.check(Rule.SWAPS_WITHOUT_A_BLINK, folder, WIRING))
                .hasMessage("SWAPS_WITHOUT_A_BLINK with [" + WIRING
                        + "]: what the chip shows for a moment during a swap" + " ==> expected: <0 3 6> but was: <>");
    }

    private static DriverContract contract(EightLamps kind, Flaw flaw) {
        return DriverContract.of(
                (host, bundle, properties) -> host.start(
                        kind, bundle, properties, surroundings -> FlawedDriver.behaviour(kind, surroundings, flaw)),
                kind);
    }

    private static DriverContract latch(boolean skipsRepeats) {
        var kind = new EightLamps();
        return DriverContract.of(
                        (host, bundle, properties) -> host.start(
                                kind,
                                bundle,
                                properties,
                                DeviceLoop.of(kind, control -> new LatchDriver(control, skipsRepeats))),
                        kind)
                .exercisedBy(LatchDriver::exercise);
    }

    private List<String> broken(DriverContract contract) {
        return contract.tests(folder, WIRING)
                .flatMap(wiring -> ((DynamicContainer) wiring).getChildren())
                .map(DynamicTest.class::cast)
                .filter(test -> catchThrowable(test.getExecutable()::execute) != null)
                .map(DynamicTest::getDisplayName)
                .toList();
    }
}
