package bio.lode.app.studio.query;

import bio.lode.app.Refusal;
import bio.lode.app.access.Role;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.querying.QueryWords;
import bio.lode.app.querying.Querying;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.CorpusLayout;
import bio.lode.app.studio.CorpusPage;
import bio.lode.app.studio.CorpusTab;
import bio.lode.app.studio.Studio;
import bio.lode.app.studio.parts.Notices;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.Queries;
import bio.lode.corpus.Question;
import bio.lode.corpus.internal.query.Sketcher;
import bio.lode.engine.query.Answer;
import bio.lode.engine.query.Query;
import bio.lode.engine.query.QueryException;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.KeyModifier;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.enterprise.context.Dependent;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Ready-made questions, a query to edit, and its answer. The address holds the query, so that it can be shared. */
@Dependent
@Route(value = "query", layout = CorpusLayout.class)
@CorpusTab(label = "Query", order = 15)
final class QueryView extends CorpusPage {
    private static final String PARAMETER = "q";
    private static final int LONGEST_ADDRESS = 2000;
    private static final int MOST_DRAWN = 120;

    private final QuestionBar questions = new QuestionBar(this::ask);
    private final TextArea editor = new TextArea("Query");
    private final Details help = new Details("What a query can say");
    private final Div outcome = Parts.stack();
    private final Div outdated = Parts.styled(
            new Div("The corpus has changed since this answer. Run the query again to see it as it is now."),
            "callout",
            "warning");

    /** Whether the next {@link #show} runs the query. */
    private boolean due;

    private @Nullable String answeredAt;

    QueryView(Studio studio) {
        super(studio);
        editor.addClassName("query-editor");
        editor.setPlaceholder("MATCH (p:protein {name: \"GRB2\"})-[:BINDS]-(q) RETURN q");
        editor.setMaxLength(Query.LONGEST);
        editor.setValueChangeMode(ValueChangeMode.EAGER);
        editor.addKeyDownListener(Key.ENTER, press -> run(), KeyModifier.CONTROL);
        editor.addKeyDownListener(Key.ENTER, press -> run(), KeyModifier.META);
        editor.getElement().executeJs("this.inputElement.spellcheck = false");
        Div runRow = Parts.row(Parts.secondary("Run query", this::run), Parts.muted("or Ctrl+Enter"));
        add(Parts.styled(new Div(questions, editor, runRow), "card", "asking"), outdated, outcome, help);
    }

    @Override
    protected String title() {
        return "Query";
    }

    @Override
    protected void enter(BeforeEnterEvent event) {
        event.getLocation().getQueryParameters().getSingleParameter(PARAMETER).ifPresent(editor::setValue);
        due = !editor.getValue().isBlank();
    }

    @Override
    protected void show(Corpus corpus) {
        questions.offer(proteins());
        if (help.getContent().findAny().isEmpty()) {
            help.add(new QueryHelp(QueryWords.of(corpus)));
        }
        if (due) {
            due = false;
            answer(corpus, editor.getValue());
        }
        outdated.setVisible(answeredAt != null && !answeredAt.equals(head()));
    }

    private void ask(Question question, List<String> accessions) {
        editor.setValue(read(corpus -> new Queries(corpus).text(question, accessions)));
        run();
    }

    private void run() {
        String address = place().address(Map.of(PARAMETER, editor.getValue()), "query");
        CorpusBranch.note(address.length() <= LONGEST_ADDRESS ? address : place().address("query"), false);
        due = true;
        refresh();
    }

    private void answer(Corpus corpus, String text) {
        outcome.removeAll();
        answeredAt = null;
        try {
            Answer answer = Querying.ask(corpus, Querying.parse(text), Querying.ON_A_SERVER);
            answer.notes().forEach(note -> outcome.add(Parts.warning(note)));
            outcome.add(
                    answer.rows().isEmpty()
                            ? Parts.empty("Nothing matches", "The corpus holds nothing that fits this query.")
                            : paneOf(answer, corpus, text));
            if (new Queries(corpus).overlooksRecords()) {
                outcome.add(Parts.muted(Querying.OVERLOOKED));
            }
            answeredAt = head();
        } catch (Refusal refusal) {
            Div notice = Notices.inline(refusal);
            if (refusal.getCause() instanceof QueryException fault && fault.line() > 0) {
                notice.add(pointerTo(fault, text));
            }
            outcome.add(notice);
        }
    }

    private AnswerPane paneOf(Answer answer, Corpus corpus, String text) {
        AnswerPane pane = new AnswerPane(answer, Sketcher.sketch(corpus.hierarchy(), answer, MOST_DRAWN), place());
        if (mayCurate()) {
            pane.offer(Parts.secondary("Make a collection", () -> offerCollection(text)));
        }
        return pane;
    }

    /** The query runs again, so that the dialog counts what the corpus holds now. */
    private void offerCollection(String text) {
        CommitRequest request = request();
        read(corpus -> new CollectionDialog(Querying.ask(corpus, Querying.parse(text), Querying.ON_A_SERVER), corpus))
                .open((name, what) -> {
                    studio().user().require(Role.CURATOR);
                    boolean wasCurrent = head().equals(answeredAt);
                    announce(what.into(name, any -> text, Querying.ON_A_SERVER).commit(studio().corpora(), request));
                    due = wasCurrent && text.equals(editor.getValue());
                    refresh();
                });
    }

    /** The line at fault, with a mark below the place. */
    private static Pre pointerTo(QueryException fault, String text) {
        String line = text.lines().skip(fault.line() - 1L).findFirst().orElse("");
        return Parts.styled(new Pre(line.replace('\t', ' ') + "\n" + " ".repeat(fault.column() - 1) + "^"), "code");
    }
}
