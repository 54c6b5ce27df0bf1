package io.fascia.signal.opcua.tags;

import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Wording;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A node as users write it, in the notation of OPC UA part 6.
 *
 * @param uri its namespace, if that is not given by index
 * @param identifier with its type, such as {@code s=oil}
 */
public record NodeAddress(Optional<String> uri, int index, String identifier) {
    private static final String EXPECTED = "a node such as ns=2;s=oil, ns=4;i=17 or nsu=urn:plant;s=oil";
    private static final int LONGEST = 4096;
    private static final int LAST_INDEX = 0xFFFF;
    private static final long LAST_NUMBER = 0xFFFF_FFFFL;
    private static final Pattern FORM = Pattern.compile("(?:ns=([0-9]{1,5});|nsu=([^;]+);)?([isgb]=.+)");
    private static final Pattern IDENTIFIER = Pattern.compile(
            "s=.+|i=[0-9]{1,10}|g=\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}|b=[A-Za-z0-9+/]+={0,2}");

    public static final ValueType<NodeAddress> TYPE = new ValueType<>(EXPECTED, List.of(), NodeAddress::parse);

    public static NodeAddress parse(String text) throws InvalidValueException {
        if (text.matches("nsu?=[^;]*")) {
            throw new InvalidValueException(Wording.quote(text)
                    + " ends before its semicolon; put the whole node in quotes, as in \"ns=2;s=oil\"");
        }
        Matcher parts = FORM.matcher(text);
        if (text.length() > LONGEST || !parts.matches() || !isIdentifier(parts.group(3))) {
            throw InvalidValueException.expected(EXPECTED, text);
        }
        int index = parts.group(1) == null ? 0 : Integer.parseInt(parts.group(1));
        if (index > LAST_INDEX) {
            throw InvalidValueException.expected(EXPECTED, text);
        }
        return new NodeAddress(
                Optional.ofNullable(parts.group(2))
                        .map(uri -> uri.replaceAll("%3[Bb]", ";").replace("%25", "%")),
                index,
                parts.group(3));
    }

    /** The namespace's index in a server's table; empty if the server lacks the URI. */
    public OptionalInt indexIn(List<String> namespaces) {
        int found = uri.map(namespaces::indexOf).orElse(index);
        return found < 0 ? OptionalInt.empty() : OptionalInt.of(found);
    }

    @Override
    public String toString() {
        return uri.map(name -> "nsu=" + name.replace("%", "%25").replace(";", "%3B") + ";")
                        .orElse(index == 0 ? "" : "ns=" + index + ";")
                + identifier;
    }

    private static boolean isIdentifier(String text) {
        if (!IDENTIFIER.matcher(text).matches()) {
            return false;
        }
        try {
            return switch (text.charAt(0)) {
                case 'i' -> Long.parseLong(text.substring(2)) <= LAST_NUMBER;
                case 'b' -> Base64.getDecoder().decode(text.substring(2)).length > 0;
                default -> true;
            };
        } catch (IllegalArgumentException notBase64) {
            return false;
        }
    }
}
