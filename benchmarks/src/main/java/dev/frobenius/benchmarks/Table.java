package dev.frobenius.benchmarks;

import java.util.List;

/** The lines of a CSV file that has a header and no quoted cell. */
record Table(List<String> lines) {
    List<String> column(String name) {
        int place = List.of(lines.get(0).split(",", -1)).indexOf(name);
        if (place < 0) {
            throw new IllegalStateException("no column " + name + " in " + lines.get(0));
        }
        return lines.stream().skip(1).map(line -> line.split(",", -1)[place]).toList();
    }
}
