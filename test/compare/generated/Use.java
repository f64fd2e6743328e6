import java.util.*;

/** One line of a client: a whole use, or the head of a class with more uses inside. */
class Use {
    final String text;
    final List<Use> inside = new ArrayList<>();
    /** The use on each line, as this was last printed. */
    final List<Use> lines = new ArrayList<>();
    private boolean isDropped;

    Use(String text) { this.text = text; }

    Use add(String line) {
        inside.add(new Use(line));
        return inside.get(inside.size() - 1);
    }

    void drop() { isDropped = true; }

    Use at(long line) { return lines.get((int) line - 1); }

    String print() {
        var out = new StringBuilder();
        lines.clear();
        print(out, lines);
        return out.toString();
    }

    private void print(StringBuilder out, List<Use> all) {
        if (isDropped) return;
        all.add(this);
        out.append(text).append('\n');
        for (Use each : inside) each.print(out, all);
        if (text.endsWith("{")) out.insert(out.length() - 1, '}');
    }
}
