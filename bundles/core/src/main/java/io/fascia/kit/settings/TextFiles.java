package io.fascia.kit.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads text as editors and spreadsheets really save it. */
public final class TextFiles {
    /** The limit for a list or a segment map. */
    public static final int LARGEST_ATTACHMENT = 1024 * 1024;

    /** Large enough for GNU Unifont. */
    private static final int LARGEST_FONT = 10 * 1024 * 1024;

    private static final char REPLACEMENT = '\uFFFD';
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** What UTF-8's degree sign, micro sign and most small accented letters look like in Windows-1252. */
    private static final Pattern MISREAD_UTF8 = Pattern.compile("[\u00C2\u00C3][\u00A1-\u00BF]");

    private TextFiles() {}

    /** Reads a file that settings name. */
    public static String readAttachment(Path file) throws IOException {
        return read(file, isFont(file) ? LARGEST_FONT : LARGEST_ATTACHMENT);
    }

    /** Whether the name is that of a font, which may be larger than other files. */
    public static boolean isFont(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".bdf");
    }

    /**
     * Reads and {@linkplain #decode decodes} a regular file.
     *
     * @throws IOException with a message for the user, to follow the file's name
     */
    public static String read(Path file, int largest) throws IOException {
        // Opening a pipe or a device could block for ever.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("is not a regular file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(largest + 1);
            if (bytes.length > largest) {
                throw new IOException("is larger than the limit of " + largest / 1024 + " KiB");
            }
            return decode(bytes);
        } catch (NoSuchFileException missing) {
            throw new IOException(Files.isSymbolicLink(file) ? "is a link to nothing" : "does not exist", missing);
        } catch (AccessDeniedException refused) {
            throw new IOException("may not be read by user " + System.getProperty("user.name"), refused);
        }
    }

    /** Takes UTF-8 or UTF-16, with or without a mark, and otherwise Windows-1252. Every line ends up ending in LF. */
    public static String decode(byte[] bytes) throws IOException {
        Optional<Charset> wide = utf16(bytes);
        String text;
        try {
            text = wide.orElse(StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException malformed) {
            text = new String(bytes, Charset.forName("windows-1252"));
            if (wide.isPresent()
                    || startsWith(bytes, 0xEF, 0xBB)
                    || MISREAD_UTF8.matcher(text).find()
                    || isMostlyUtf8(bytes)) {
                throw new IOException(
                        BinaryFormats.describe(bytes).orElse("is damaged or mixes encodings; save it again as UTF-8"),
                        malformed);
            }
        }
        if (text.indexOf('\0') >= 0) {
            throw new IOException(BinaryFormats.describe(bytes).orElse("is not plain text; save it as text in UTF-8"));
        }
        boolean marked = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK;
        return text.substring(marked ? 1 : 0).replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Windows-1252 seldom forms UTF-8's sequences by chance. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8)
                        .codePoints()
                        .filter(character -> character > Byte.MAX_VALUE)
                        .map(character -> character == REPLACEMENT ? -1 : 1)
                        .sum()
                > 0;
    }

    private static Optional<Charset> utf16(byte[] bytes) {
        if (bytes.length < 2) {
            return Optional.empty();
        }
        // Without a mark, the first character is all but surely Latin, and so half zero.
        if (startsWith(bytes, 0xFF, 0xFE) || bytes[1] == 0) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return startsWith(bytes, 0xFE, 0xFF) || bytes[0] == 0
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }
}
