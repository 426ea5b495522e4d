package dev.frobenius.cli.command;

import dev.frobenius.engine.Engine;
import dev.frobenius.engine.Method;
import java.util.List;

/**
 * An option of a command.
 *
 * @param name the name, with its two hyphens
 * @param label what help shows for its value; empty if it takes none. FILE and DIR are completed as paths.
 * @param meaning a sentence for the help
 * @param choices the words that the value may be; empty if it is free
 */
public record Option(String name, String label, String meaning, List<String> choices) {
    public static final Option DIGITS = of(
            "--digits",
            "D",
            "The accuracy: each error is at most 10^-D max(1, |value|). From 1 to " + Engine.MAX_DIGITS + "; "
                    + Engine.DEFAULT_DIGITS + " unless given.");
    public static final Option METHOD = new Option(
            "--method",
            "METHOD",
            "A named method produces the result, or the call is refused; auto unless given.",
            Text.words(Method.values()));
    public static final Option THREADS = of("--threads", "N", "How many threads compute; one a core unless given.");
    public static final Option PLUGINS =
            of("--plugins", "DIR", "Also load the equations of the jars in this folder. May be repeated.");
    public static final Option HELP = of("--help", "", "Show this help.");
    public static final Option VERSION = of("--version", "", "Show the version.");

    /** The options that every command takes. */
    public static final List<Option> COMMON = List.of(PLUGINS, HELP, VERSION);

    /** Returns an option whose value is free, or a flag if the label is empty. */
    public static Option of(String name, String label, String meaning) {
        return new Option(name, label, meaning, List.of());
    }

    /** Returns whether it stands without a value. */
    public boolean isFlag() {
        return label.isEmpty();
    }
}
