package dev.frobenius.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The wording that messages share. */
public final class Text {
    /** The most of a user's text that a message repeats: enough to recognise it, and still one line. */
    private static final int EXCERPT_LENGTH = 60;

    private Text() {}

    /** Returns the text with spaces for line breaks and for the control characters that would steer a terminal. */
    public static String oneLine(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (Character.isISOControl(letters[i])) {
                letters[i] = ' ';
            }
        }
        return new String(letters);
    }

    /** Returns the start of a long text, and a short one whole. */
    public static String excerpt(String text) {
        return text.length() <= EXCERPT_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, EXCERPT_LENGTH / 2)) + "…";
    }

    /** Returns "a, b and c", with the given word in place of "and". */
    public static String listed(List<?> items, String conjunction) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) {
                text.append(i < items.size() - 1 ? ", " : " " + conjunction + " ");
            }
            text.append(items.get(i));
        }
        return text.toString();
    }

    /** Returns a count with commas between the thousands, whatever the locale. */
    public static String count(long number) {
        StringBuilder text = new StringBuilder(Long.toString(number));
        for (int i = text.length() - 3; i > 0; i -= 3) {
            text.insert(i, ',');
        }
        return text.toString();
    }

    /** Returns the note on combinations of labels that name no mode. */
    public static String skipped(long combinations, String firstReason) {
        String which = combinations == 1
                ? "1 combination that does not exist: "
                : count(combinations) + " combinations that do not exist; the first: ";
        return "skipped " + which + firstReason;
    }

    /** Returns the names of constants as users type them. */
    public static List<String> words(Enum<?>[] constants) {
        List<String> words = new ArrayList<>();
        for (Enum<?> constant : constants) {
            words.add(constant.name().toLowerCase(Locale.ROOT));
        }
        return List.copyOf(words);
    }
}
