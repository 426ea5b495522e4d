package dev.frobenius.cli.command;

import dev.frobenius.result.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a mistyped one was meant to be. */
public final class Spelling {
    /** One slip in three letters is still the same word. */
    private static final int LETTERS_PER_SLIP = 3;

    /** No name is longer, so longer text is not compared. */
    private static final int LONGEST = 100;

    private Spelling() {}

    /** Returns the refusal of an unknown word, with the nearest known one and the whole choice. */
    public static InvalidInputException unknown(String kind, String word, List<String> known) {
        String choice = known.isEmpty() ? "There is none." : "Choose from " + Text.listed(known, "and") + ".";
        return new InvalidInputException(unknown(kind, word, nearest(word, known)) + choice);
    }

    /** Returns the first sentence of such a refusal, with a space after it. */
    public static String unknown(String kind, String word, Optional<String> meant) {
        String start = "unknown " + kind + " '" + Text.excerpt(word) + "'";
        return meant.isPresent() ? start + ": did you mean " + meant.get() + "? " : start + ". ";
    }

    /** Returns the known word that is a few slips away from the given one, or that starts with it. */
    public static Optional<String> nearest(String word, List<String> known) {
        if (word.isEmpty() || word.length() > LONGEST) {
            return Optional.empty();
        }
        String typed = word.toLowerCase(Locale.ROOT);
        Optional<String> best = Optional.empty();
        int fewest = Integer.MAX_VALUE;
        for (String candidate : known) {
            String lower = candidate.toLowerCase(Locale.ROOT);
            int slips = distance(typed, lower);
            boolean shortened =
                    lower.startsWith(typed) || (typed.startsWith(lower) && 2 * lower.length() >= typed.length());
            boolean close = shortened || slips * LETTERS_PER_SLIP <= Math.max(typed.length(), lower.length());
            if (close && slips < fewest) {
                fewest = slips;
                best = Optional.of(candidate);
            }
        }
        return best;
    }

    /** Counts the letters to add, drop, change or swap with a neighbour. */
    private static int distance(String a, String b) {
        int[][] slips = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    slips[i][j] = i + j;
                    continue;
                }
                int changed = slips[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                slips[i][j] = Math.min(changed, Math.min(slips[i - 1][j], slips[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
                }
            }
        }
        return slips[a.length()][b.length()];
    }
}
