package bio.lode.app.studio.models;

import bio.lode.app.report.Counted;
import bio.lode.app.studio.parts.Parts;
import bio.lode.engine.text.internal.Typed;
import bio.lode.kappa.script.Script;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.Locale;

/** A script for reading. That of a large corpus has megabytes, so it is shown a part at a time. */
final class ScriptPanel extends Section {
    private static final int LINES_AT_A_TIME = 500;

    private final List<String> lines;
    private final TextField search = new TextField();
    private final Pre code = Parts.styled(new Pre(), "code", "script");
    private final Div extent = Parts.styled(new Div(), "muted");
    private final Button more = Parts.quiet("Show more", this::extend);
    private int shown;

    ScriptPanel(Script script) {
        lines = script.text().lines().toList();
        addClassName("card");
        search.setAriaLabel("Show only lines with");
        search.setPlaceholder("Show only lines with…");
        search.setClearButtonVisible(true);
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addValueChangeListener(change -> restart());
        code.getElement().setAttribute("tabindex", "0");
        add(Parts.row(new H2("Kappa script"), extent, more, Parts.styled(search, "at-end")), code);
        restart();
    }

    private void restart() {
        shown = 0;
        code.removeAll();
        extend();
    }

    private void extend() {
        String wanted = Typed.trim(search.getValue()).toLowerCase(Locale.ROOT);
        List<String> matching = lines.stream()
                .filter(line -> line.toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        int end = Math.min(matching.size(), shown + LINES_AT_A_TIME);
        code.add(new Text(String.join("\n", matching.subList(shown, end)) + "\n"));
        shown = end;
        more.setVisible(shown < matching.size());
        extent.setText((shown < matching.size() ? "The first " + shown + " of " : "")
                + Counted.of(matching.size(), wanted.isEmpty() ? "line" : "matching line"));
    }
}
