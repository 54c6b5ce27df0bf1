package io.fascia.driver.hd44780.model;

/** The datasheet's two tables of characters, with one line for each upper half of a code, from 0x10 on. */
final class RomTables {
    private static final String A00 = """
            ................
            .!"#$%&'()*+,-./
            0123456789:;<=>?
            @ABCDEFGHIJKLMNO
            PQRSTUVWXYZ[¥]^_
            `abcdefghijklmno
            pqrstuvwxyz{|}→←
            ................
            ................
            .｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ
            ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ
            ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ
            ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°
            αäβεµσρg√⁻jˣ¢Ⱡñö
            pqθ∞ΩüΣπxy千万円÷.█
            """.replace("\n", "");

    private static final String A02 = """
            ▶◀“”⇈⇊●↲↑↓→←≤≥▲▼
            .!"#$%&'()*+,-./
            0123456789:;<=>?
            @ABCDEFGHIJKLMNO
            PQRSTUVWXYZ[\\]^_
            `abcdefghijklmno
            pqrstuvwxyz{|}~⌂
            БДЖЗИЙЛПУЦЧШЩЪЫЭ
            α♪ΓπΣσ♬τ⍾ΘΩδ∞♥ε∩
            ‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘
            °±²³₧µ¶·ω¹º»¼½¾¿
            ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ
            ÐÑÒÓÔÕÖ×ФÙÚÛÜÝÞß
            àáâãäåæçèéêëìíîï
            ðñòóôõö÷φùúûüýþÿ
            """.replace("\n", "");

    private RomTables() {}

    /** In the tables, a dot marks a blank place, except for the full stop itself. */
    static char character(boolean european, int code) {
        char character = (european ? A02 : A00).charAt(code - 0x10);
        return character == '.' && code != '.' ? ' ' : character;
    }
}
