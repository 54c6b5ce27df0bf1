package io.fascia.kit.formula;

import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Builds an {@link Expression} from tokens, with one method for each level of precedence. */
final class FormulaParser {
    private static final int DEEPEST = 20;
    private static final int MOST_TOKENS = 400;

    private final String whole;
    private final List<Token> tokens;
    private final boolean withMemory;
    private int next;
    private int depth;

    private FormulaParser(String whole, int from, int to, boolean withMemory) throws InvalidValueException {
        this.whole = whole;
        this.tokens = Tokenizer.split(whole, from, to);
        this.withMemory = withMemory;
        if (tokens.size() > MOST_TOKENS + 1) {
            throw Token.mistake(
                    tokens.get(MOST_TOKENS).at(),
                    "a formula may have " + MOST_TOKENS + " names, numbers and signs; move a part into a formula list");
        }
        if (peek().is("=")) {
            throw Token.mistake(peek().at(), "a formula does not start with =; remove it");
        }
    }

    static Expression parse(String whole, int from, int to, boolean withMemory) throws InvalidValueException {
        var parser = new FormulaParser(whole, from, to, withMemory);
        Expression root = parser.comparison();
        parser.expectEnd();
        return OperandRules.checked(root);
    }

    static List<Formula> parseArguments(String whole, int from, int to) throws InvalidValueException {
        var parser = new FormulaParser(whole, from, to, false);
        List<Formula> arguments = parser.arguments();
        parser.expectEnd();
        for (Formula argument : arguments) {
            OperandRules.checked(argument.root());
        }
        return arguments;
    }

    private Expression comparison() throws InvalidValueException {
        Expression left = sum();
        Optional<Infix> operator = peekOperator().filter(Infix::compares);
        if (operator.isEmpty()) {
            return left;
        }
        var comparison = new Expression.Operation(take().at(), operator.get(), left, sum());
        if (peekOperator().isPresent()) {
            throw Token.mistake(peek().at(), "one comparison cannot follow another; write AND(1 < x, x < 5)");
        }
        return comparison;
    }

    private Expression sum() throws InvalidValueException {
        Expression left = product();
        while (peek().is("+") || peek().is("-")) {
            Infix operator = peekOperator().orElseThrow();
            left = new Expression.Operation(take().at(), operator, left, product());
        }
        return left;
    }

    private Expression product() throws InvalidValueException {
        Expression left = power();
        while (peek().is("*") || peek().is("/")) {
            Infix operator = peekOperator().orElseThrow();
            left = new Expression.Operation(take().at(), operator, left, power());
        }
        return left;
    }

    /** Spreadsheets and mathematics disagree on both of the refused forms. */
    private Expression power() throws InvalidValueException {
        Token first = peek();
        Expression base = signed();
        if (!peek().is("^")) {
            return base;
        }
        if (first.is("-")) {
            throw Token.mistake(first.at(), "a minus before a power can be read in two ways; write -(2^2) or (-2)^2");
        }
        var power = new Expression.Operation(take().at(), Infix.POWER, base, signed());
        if (peek().is("^")) {
            throw Token.mistake(peek().at(), "a power of a power can be read in two ways; write (2^3)^2 or 2^(3^2)");
        }
        return power;
    }

    private Expression signed() throws InvalidValueException {
        if (peek().is("-")) {
            return new Expression.Negation(take().at(), operand());
        }
        if (peek().is("+")) {
            take();
        }
        return operand();
    }

    private Expression operand() throws InvalidValueException {
        Token token = take();
        return switch (token.type()) {
            case NUMBER -> new Expression.Constant(token.at(), new BigDecimal(token.text()));
            case PERIOD ->
                new Expression.Period(token.at(), Durations.parse(token.text()).orElseThrow());
            case QUOTED -> new Expression.Quoted(token.at(), token.text());
            case BRACKETED_NAME -> new Expression.SignalValue(token.at(), token.text());
            case NAME -> peek().is("(") ? call(token) : new Expression.SignalValue(token.at(), token.text());
            case SIGN -> bracketed(token);
            case END -> throw Token.mistake(token.at(), "the formula ends here, but a number or a name must follow");
        };
    }

    private Expression bracketed(Token open) throws InvalidValueException {
        if (!open.is("(")) {
            throw Token.mistake(open.at(), "a number or a name is missing before " + Wording.quote(open.text()));
        }
        enter(open);
        Expression inner = comparison();
        leave(open);
        return inner;
    }

    private Expression call(Token name) throws InvalidValueException {
        Token open = take();
        enter(open);
        List<Formula> arguments = peek().is(")") ? List.of() : arguments();
        leave(open);
        return new FunctionCall(name, arguments).toExpression(withMemory);
    }

    private List<Formula> arguments() throws InvalidValueException {
        List<Formula> arguments = new ArrayList<>(List.of(argument()));
        while (peek().is(",") || peek().is(";")) {
            take();
            arguments.add(argument());
        }
        return List.copyOf(arguments);
    }

    private Formula argument() throws InvalidValueException {
        int from = peek().at();
        Expression root = comparison();
        return new Formula(whole.substring(from, tokens.get(next - 1).end()), root);
    }

    private void enter(Token open) throws InvalidValueException {
        depth++;
        if (depth > DEEPEST) {
            throw Token.mistake(open.at(), "brackets may be " + DEEPEST + " deep; move a part into a formula list");
        }
    }

    private void leave(Token open) throws InvalidValueException {
        if (peek().type() == Token.Type.END) {
            throw Token.mistake(open.at(), "this bracket is not closed");
        }
        if (!peek().is(")")) {
            throw unexpected(peek());
        }
        take();
        depth--;
    }

    private void expectEnd() throws InvalidValueException {
        if (peek().type() != Token.Type.END) {
            throw unexpected(peek());
        }
    }

    private static InvalidValueException unexpected(Token token) {
        String word = token.text().toUpperCase(Locale.ROOT);
        String message;
        if (token.is(")")) {
            message = "this bracket was not opened";
        } else if (token.is(",") || token.is(";")) {
            message = Wording.quote(word) + " belongs only between the arguments of a function";
        } else if (word.equals("AND") || word.equals("OR")) {
            message = word + " is a function; write " + word + "(a, b)";
        } else {
            message = "a sign such as + or > is missing before " + Wording.quote(token.text())
                    + "; put a name that has spaces between [ and ]";
        }
        return Token.mistake(token.at(), message);
    }

    private Optional<Infix> peekOperator() {
        return Stream.of(Infix.values())
                .filter(operator -> peek().is(operator.sign()))
                .findFirst();
    }

    private Token peek() {
        return tokens.get(next);
    }

    private Token take() {
        return tokens.get(next++);
    }
}
