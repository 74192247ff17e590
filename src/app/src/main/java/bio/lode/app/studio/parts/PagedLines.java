package bio.lode.app.studio.parts;

import bio.lode.engine.text.internal.Typed;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** A list of any length, of which one page is built and sent at a time. A long one can be searched. */
public final class PagedLines<T> extends Div {
    private static final int PAGE = 20;

    private final Function<T, Component> line;
    private final Function<T, String> words;
    private final TextField search = new TextField();
    private final Div lines = Parts.styled(new Div(), "lines");
    private final Component previous;
    private final Component next;
    private final Div position = Parts.styled(new Div(), "muted");
    private final Div tools;
    private List<T> all = List.of();
    private int first;

    /** The search looks in an item's {@code words}. */
    public PagedLines(String searchLabel, Function<T, Component> line, Function<T, String> words) {
        this.line = line;
        this.words = words;
        search.setAriaLabel(searchLabel);
        search.setPlaceholder(searchLabel);

        search.setClearButtonVisible(true);
        search.setPrefixComponent(VaadinIcon.SEARCH.create());
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addValueChangeListener(change -> turnTo(0));
        previous = Parts.quiet("Previous", () -> turnTo(first - PAGE));
        next = Parts.quiet("Next", () -> turnTo(first + PAGE));
        tools = Parts.styled(
                Parts.row(search, Parts.styled(new Div(position, previous, next), "actions", "at-end")), "pager");
        tools.setVisible(false);
        lines.getElement().setAttribute("role", "list");
        add(tools, lines);
    }

    /** Of items that do not change. */
    public static <T> PagedLines<T> of(List<T> items, Function<T, String> words, Function<T, Component> line) {
        PagedLines<T> lines = new PagedLines<>("Search this list", line, words);
        lines.show(items);
        return lines;
    }

    /** Keeps the search and the page, so that whoever works down a list keeps their place. */
    public void show(List<T> items) {
        all = items;
        turnTo(first);
    }

    /** Goes to the first page of a search, or of all. */
    public void startAt(String words) {
        first = 0;
        search.setValue(words);
    }

    private void turnTo(int wanted) {
        List<T> found = found();
        first = Math.max(0, Math.min(wanted, (found.size() - 1) / PAGE * PAGE));
        int end = Math.min(first + PAGE, found.size());
        lines.removeAll();
        for (T item : found.subList(first, end)) {
            Component shown = line.apply(item);
            shown.getElement().setAttribute("role", "listitem");
            lines.add(shown);
        }
        tools.setVisible(all.size() > PAGE || !search.isEmpty());
        position.setText(
                found.isEmpty()
                        ? "Nothing matches"
                        : String.format(Locale.ENGLISH, "%,d–%,d of %,d", first + 1, end, found.size()));
        previous.getElement().setEnabled(first > 0);
        next.getElement().setEnabled(end < found.size());
    }

    private List<T> found() {
        List<String> terms =
                List.of(Typed.trim(search.getValue()).toLowerCase(Locale.ROOT).split("\\s+", 0));
        return search.getValue().isBlank()
                ? all
                : all.stream()
                        .filter(item ->
                                terms.stream().allMatch(words.apply(item).toLowerCase(Locale.ROOT)::contains))
                        .toList();
    }
}
