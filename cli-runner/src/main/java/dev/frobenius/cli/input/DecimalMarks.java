package dev.frobenius.cli.input;

import dev.frobenius.cli.command.Text;
import dev.frobenius.result.InvalidInputException;

/**
 * What a file has shown of its decimal mark. 1,5 and 0.125 speak for themselves, but in 1,234 and 1.234 the mark may
 * also stand between thousands, and then the other numbers of the file decide.
 *
 * @param comma whether a comma was seen that can only be a decimal mark
 * @param point whether such a point was seen
 */
record DecimalMarks(boolean comma, boolean point) {
    static final DecimalMarks NONE = new DecimalMarks(false, false);

    private static final int GROUP = 3;

    /** Returns these marks with those of a cell added. */
    DecimalMarks with(String cell) {
        boolean commas = cell.indexOf(',') >= 0;
        boolean points = cell.indexOf('.') >= 0;
        if (commas == points || (commas ? comma : point) || isGrouped(cell, commas ? ',' : '.')) {
            return this;
        }
        return new DecimalMarks(comma || commas, point || points);
    }

    /** Returns whether a cell's reading depends on numbers that have not been seen yet. */
    boolean leavesOpen(String cell, Separator separator) {
        return !comma && !point && (isGrouped(cell, ',') || (separator != Separator.COMMA && isGrouped(cell, '.')));
    }

    /**
     * Returns a cell with a point for its decimal mark.
     *
     * @throws InvalidInputException if it is ambiguous, or has marks between thousands
     */
    String standard(String name, String cell, Separator separator) {
        boolean commas = cell.indexOf(',') >= 0;
        if (!commas && !(comma && isGrouped(cell, '.'))) {
            return cell;
        }
        String shown = name + "=" + Text.excerpt(cell);
        if (commas && cell.indexOf('.') >= 0) {
            throw new InvalidInputException(
                    shown + " has both a comma and a point: write one number, without marks between thousands");
        }
        boolean decimalCommas = !point && (comma || separator == Separator.SEMICOLON);
        if (!commas || (isGrouped(cell, ',') && !decimalCommas)) {
            throw new InvalidInputException(shown + " is ambiguous in this file: write "
                    + cell.replace(",", "").replace(".", "") + " if the mark stands between thousands, or " + cell
                    + "0 if it is the decimal mark");
        }
        return cell.replace(',', '.');
    }

    /** Returns whether a cell is a sign, one to three digits that do not start with 0, the mark, and three digits. */
    private static boolean isGrouped(String cell, char mark) {
        int at = cell.length() - GROUP - 1;
        if (at < 1 || cell.charAt(at) != mark) {
            return false;
        }
        int start = Character.isDigit(cell.charAt(0)) ? 0 : 1;
        for (int i = start; i < cell.length(); i++) {
            if (i != at && !Character.isDigit(cell.charAt(i))) {
                return false;
            }
        }
        return at > start && at - start <= GROUP && Character.digit(cell.charAt(start), 10) != 0;
    }
}
