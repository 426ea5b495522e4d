package dev.frobenius.cli.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.frobenius.cli.syntax.Numbers;
import java.util.ArrayList;
import java.util.List;

/** An array of objects, one a line. Decimals are numbers with all their digits; a missing number is null. */
final class JsonSheet implements Sheet {
    private final List<Heading> headings;
    private final List<String> keys = new ArrayList<>();
    private final WholeRows out;
    private boolean started;

    JsonSheet(List<Heading> headings, WholeRows out) {
        this.headings = headings;
        this.out = out;
        for (Heading heading : headings) {
            keys.add((keys.isEmpty() ? "  {" : ", ") + quoted(heading.name()) + ": ");
        }
    }

    @Override
    public void add(List<String> cells) {
        out.write(started ? ",\n" : "[\n");
        started = true;
        for (int i = 0; i < cells.size(); i++) {
            out.write(keys.get(i));
            out.write(value(cells.get(i), headings.get(i).kind()));
        }
        out.write('}');
        out.endRow();
    }

    private static String value(String cell, Kind kind) {
        if (kind == Kind.TEXT) {
            return quoted(cell);
        }
        if (cell.isEmpty()) {
            return "null";
        }
        return kind != Kind.INPUT || Numbers.isDecimal(cell) ? cell : quoted(cell);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
        JsonStringEncoder.getInstance().quoteAsString(text, quoted);
        return quoted.append('"').toString();
    }

    @Override
    public void flush() {
        out.send();
    }

    @Override
    public void finish() {
        out.write(started ? "\n]\n" : "[]\n");
        out.endRow();
        out.send();
    }
}
