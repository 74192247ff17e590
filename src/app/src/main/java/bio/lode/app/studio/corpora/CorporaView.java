package bio.lode.app.studio.corpora;

import static java.util.Objects.requireNonNull;

import bio.lode.app.Refusal;
import bio.lode.app.access.AccountBook;
import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.access.Visitor;
import bio.lode.app.importing.Demo;
import bio.lode.app.store.Catalogue;
import bio.lode.app.store.Store;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.app.store.history.CorpusInfo;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.MainLayout;
import bio.lode.app.studio.Studio;
import bio.lode.app.studio.parts.Download;
import bio.lode.app.studio.parts.FormDialog;
import bio.lode.app.studio.parts.PageWords;
import bio.lode.app.studio.parts.Parts;
import bio.lode.app.studio.parts.Polling;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.enterprise.context.Dependent;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Dependent
@Route(value = "", layout = MainLayout.class)
@PageTitle("Corpora · Lode")
final class CorporaView extends Div implements BeforeEnterObserver {
    private final Store store;
    private final Catalogue catalogue;
    private final CurrentUser user;
    private final Demo demo;
    private final Visitor visitor;
    private final AccountBook accounts;
    private final CorpusDialogs dialogs;
    private final Div content = Parts.stack();
    private final Details bin = new Details();
    private @Nullable Contents shown;

    private record Entry(CorpusInfo corpus, String latest, boolean isPublic) {}

    private record Contents(List<Entry> corpora, List<CorpusInfo> deleted) {}

    CorporaView(Studio studio, Catalogue catalogue, Demo demo, Visitor visitor, AccountBook accounts) {
        this.visitor = visitor;
        this.accounts = accounts;
        this.store = studio.store();
        this.user = studio.user();
        this.catalogue = catalogue;
        this.demo = demo;
        this.dialogs = new CorpusDialogs(studio, catalogue, this::refresh);
        addClassNames("page", "narrow");
        Div heading = Parts.row(new H1("Corpora"));
        if (user.has(Role.CURATOR)) {
            heading.add(
                    Parts.styled(Parts.secondary("Restore an archive", dialogs::importArchive), "at-end"),
                    Parts.primary("New corpus", dialogs::create));
        }
        add(heading, content, bin);
        Polling.whileShown(this, this::refresh);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        refresh();
    }

    private void refresh() {
        List<String> open = accounts.publicCorpora();
        Contents now = new Contents(
                catalogue.corpora().stream()
                        .filter(corpus -> user.mayRead(corpus.name()))
                        .map(corpus -> new Entry(corpus, latest(corpus), open.contains(corpus.name())))
                        .toList(),
                user.has(Role.ADMINISTRATOR) ? catalogue.deleted() : List.of());
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        content.removeAll();
        now.corpora().forEach(entry -> content.add(card(entry)));
        if (now.corpora().isEmpty()) {
            content.add(welcome());
        }
        bin.setVisible(!now.deleted().isEmpty());
        bin.setSummaryText("Deleted corpora (" + now.deleted().size() + ")");
        bin.removeAll();
        now.deleted().forEach(corpus -> bin.add(deletedRow(corpus)));
    }

    /** One damaged corpus must not hide the others. */
    private String latest(CorpusInfo corpus) {
        try {
            CommitInfo head = store.resolve(corpus.name(), Store.MAIN);
            return "Last change: " + head.headline() + " · " + head.author() + " · " + Parts.time(head.time());
        } catch (Refusal refusal) {
            return PageWords.sentence(refusal);
        }
    }

    private Component welcome() {
        if (!user.has(Role.CURATOR)) {
            return Parts.empty("No corpora yet", "There is none that you may read. A curator can create one.");
        }
        return Parts.empty(
                "No corpora yet",
                "A corpus gathers what you know about how proteins bind and modify each other, with its evidence and its"
                        + " history. Start a new one, or look around an example: the pathway from EGF to ERK.",
                Parts.secondary("Open the example", this::openDemo));
    }

    private void openDemo() {
        user.require(Role.CURATOR);
        demo.build(user.name());
        CorpusBranch.of(Demo.CORPUS).open();
    }

    private Component card(Entry entry) {
        CorpusInfo corpus = entry.corpus();
        Section card =
                Parts.styled(new Section(new H2(CorpusBranch.of(corpus.name()).link(corpus.name()))), "card");
        card.getElement().setAttribute("aria-label", corpus.name());
        if (!corpus.description().isEmpty()) {
            card.add(Parts.styled(new Paragraph(corpus.description()), "as-typed"));
        }
        Download archive = new Download("Download archive", corpus.name() + ".lode", out -> {
            user.requireReaderOf(corpus.name());
            store.exportArchive(corpus.name(), out);
        });
        Div actions = Parts.styled(new Div(Parts.styled(archive, "quiet")), "actions", "at-end");
        if (user.has(Role.CURATOR)) {
            actions.add(Parts.quiet("Describe", () -> dialogs.describe(corpus)));
        }
        if (user.has(Role.ADMINISTRATOR) && visitor.loginRequired()) {
            actions.add(Parts.quiet(
                    entry.isPublic() ? "Make private" : "Make public", () -> setPublic(corpus, !entry.isPublic())));
        }
        if (user.has(Role.ADMINISTRATOR)) {
            actions.add(
                    Parts.quiet("Rename", () -> dialogs.rename(corpus)),
                    Parts.quiet("Delete", () -> dialogs.delete(corpus)));
        }
        card.add(Parts.row(Parts.muted((entry.isPublic() ? "Public · " : "") + entry.latest()), actions));
        return card;
    }

    private void setPublic(CorpusInfo corpus, boolean open) {
        String effect = open
                ? "Anyone who reaches this server can then read it, with its whole history."
                : "Only those with an account can then read it.";
        Runnable change = () -> {
            user.require(Role.ADMINISTRATOR);
            accounts.setPublic(corpus.name(), open);
            refresh();
        };
        new FormDialog(
                        "Make " + corpus.name() + (open ? " public?" : " private?"),
                        "Confirm",
                        change,
                        new Paragraph(effect))
                .open();
    }

    private Component deletedRow(CorpusInfo corpus) {
        return Parts.row(
                new Div(corpus.name()),
                Parts.muted("deleted " + Parts.time(requireNonNull(corpus.deleted()))),
                Parts.styled(Parts.quiet("Restore", () -> dialogs.restore(corpus)), "at-end"));
    }
}
