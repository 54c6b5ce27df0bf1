package io.fascia.kit.pem;

import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The text from one BEGIN line to its END line.
 *
 * @param label such as {@code CERTIFICATE}
 */
public record PemBlock(String label, String base64) {
    /** The END line is not needed, so that a file that is cut short is damaged and not just shorter. */
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN ([A-Z0-9 ]{1,40})-----([^-]*+)");

    /** In order. Text between the blocks is ignored. */
    public static List<PemBlock> allIn(String text) {
        return BLOCK.matcher(text)
                .results()
                .map(found -> new PemBlock(found.group(1), found.group(2)))
                .toList();
    }

    public boolean isPrivateKey() {
        return label.endsWith("PRIVATE KEY");
    }

    /**
     * The decoded bytes.
     *
     * @throws IllegalArgumentException if the block is damaged
     */
    public byte[] content() {
        return Base64.getMimeDecoder().decode(base64);
    }

    /** It leaves the content out, which may be a secret. */
    @Override
    public String toString() {
        return label;
    }
}
