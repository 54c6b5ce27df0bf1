package io.fascia.kit.settings;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** The binary files that people give in place of a text file. Saving one of them "as UTF-8" would only ruin it. */
final class BinaryFormats {
    private static final int LONGEST_SIGNATURE = 4;
    private static final List<Format> FORMATS = List.of(
            // Zip holds .xlsx and .ods; the other is .xls.
            new Format(
                    List.of("504b0304", "d0cf11e0"),
                    "is a workbook or an archive, not text; save a list from its spreadsheet as CSV"),
            // A DER sequence of over 127 bytes, as in .cer and .p12; and a Java keystore.
            new Format(
                    List.of("3080", "3081", "3082", "3083", "feedfeed"),
                    "is a certificate, key or keystore in binary form; give it in PEM form,"
                            + " as from keytool -exportcert -rfc or openssl x509 -inform der"));

    private BinaryFormats() {}

    private record Format(List<String> signatures, String message) {}

    /** What the file is and what to do about it, to follow its name. Only for bytes that are known to be no text. */
    static Optional<String> describe(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, LONGEST_SIGNATURE));
        return FORMATS.stream()
                .filter(format -> format.signatures().stream().anyMatch(start::startsWith))
                .map(Format::message)
                .findFirst();
    }
}
