package io.fascia.kit.formula;

import io.fascia.kit.settings.InvalidValueException;
import java.util.List;

/** Where a text and a period may stand. The parser knows only quoted texts; {@link FormulaCheck} knows signals too. */
final class OperandRules {
    private OperandRules() {}

    static Expression checked(Expression root) throws InvalidValueException {
        for (Expression part : root.parts()) {
            if (part instanceof Expression.Period) {
                throw Token.mistake(
                        part.at(),
                        "a time with its unit belongs only in AVERAGE, RATE and TOTAL; write a plain number, or put a name that starts with a digit between [ and ]");
            }
            for (Expression operand : numberOperands(part)) {
                if (operand.givesText(signal -> false)) {
                    throw Token.mistake(operand.at(), "a number is needed here, not a text");
                }
            }
        }
        return root;
    }

    /** The children that must give a number. */
    static List<Expression> numberOperands(Expression part) {
        if (part instanceof Expression.Choice choice) {
            return List.of(choice.condition());
        }
        return part instanceof Expression.Operation operation
                        && operation.operator().takesText()
                ? List.of()
                : part.children();
    }
}
