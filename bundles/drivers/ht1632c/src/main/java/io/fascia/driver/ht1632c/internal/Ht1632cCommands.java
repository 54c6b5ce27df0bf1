package io.fascia.driver.ht1632c.internal;

import io.fascia.driver.ht1632c.internal.Ht1632cHardware.Commons;

/** The datasheet's command codes. */
final class Ht1632cCommands {
    /** Blanks the display, so it has no place in a refresh. */
    static final int SYS_DIS = 0x00;

    static final int SYS_EN = 0x01;
    static final int LED_OFF = 0x02;
    static final int LED_ON = 0x03;
    static final int BLINK_OFF = 0x08;
    static final int BLINK_ON = 0x09;
    static final int SLAVE = 0x10;
    static final int RC_MASTER = 0x18;
    static final int EXT_CLK_MASTER = 0x1C;

    private static final int COM_OPTION = 0x20;
    private static final int P_MOS = 0x08;
    private static final int SIXTEEN_COMMONS = 0x04;
    private static final int PWM_DUTY = 0xA0;

    private Ht1632cCommands() {}

    static int comOption(Ht1632cHardware hardware) {
        return COM_OPTION
                | (hardware.commons() == Commons.P_MOS ? P_MOS : 0)
                | (hardware.layout().board().commons() == 16 ? SIXTEEN_COMMONS : 0);
    }

    static int role(Ht1632cHardware hardware, int chip) {
        return switch (hardware.clocking()) {
            case OWN -> RC_MASTER;
            case SHARED -> chip == 0 ? RC_MASTER : SLAVE;
            case EXTERNAL -> chip == 0 ? EXT_CLK_MASTER : SLAVE;
            case SLAVE -> SLAVE;
        };
    }

    static int pwmDuty(int sixteenths) {
        return PWM_DUTY | (sixteenths - 1);
    }
}
