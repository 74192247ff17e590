package bio.lode.app.studio.importing;

import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.jobs.Job;
import bio.lode.app.report.Counted;
import bio.lode.app.studio.parts.FileDrop;
import bio.lode.app.studio.parts.FormDialog;
import bio.lode.app.studio.parts.PageWords;
import bio.lode.app.studio.parts.Parts;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The proteins whose facts are missing, and the two ways to get those. */
final class ReferenceCard extends Section {
    private static final int MOST_NAMED = 8;

    private final ImportRuns runs;
    private final Supplier<ImportRuns.Seat> seat;
    private final CurrentUser user;
    private final Paragraph words = new Paragraph();
    private final Button lookUp = Parts.secondary("Look them up", this::ground);
    private final Div buttons = Parts.row(lookUp);
    private final JobPanel job = new JobPanel();

    ReferenceCard(ImportRuns runs, Supplier<ImportRuns.Seat> seat, CurrentUser user) {
        this.runs = runs;
        this.seat = seat;
        this.user = user;
        if (user.has(Role.ADMINISTRATOR)) {
            buttons.add(Parts.secondary("Load reference data", this::askForFile));
        }
        addClassName("card");
        add(new H2("Reference data"), words, buttons, job);
    }

    /** The pending proteins come as accessions. */
    void show(List<String> pending, UnaryOperator<String> label) {
        lookUp.setVisible(!pending.isEmpty());
        words.setText(
                pending.isEmpty()
                        ? "Lode takes the names, sequences and domains of proteins from UniProt and InterPro, or from their files."
                        : "Lode lacks the sequence or the domains of %s: %s%s. Until it has them, it cannot check their numbering or tell all their domains apart."
                                .formatted(
                                        Counted.of(pending.size(), "protein"),
                                        pending.stream()
                                                .limit(MOST_NAMED)
                                                .map(label)
                                                .collect(joining(", ")),
                                        pending.size() > MOST_NAMED ? " and others" : ""));
    }

    void followJob() {
        Optional<Job<List<String>>> latest = runs.groundingOf(seat.get());
        latest.ifPresentOrElse(one -> job.follow(one, ReferenceCard::callout), job::clear);
        buttons.setVisible(latest.filter(one -> one.status().ended() == null).isEmpty());
    }

    private void ground() {
        runs.ground(seat.get());
        followJob();
    }

    private void askForFile() {
        FileDrop drop = new FileDrop(1, file -> {});
        Runnable load = () -> {
            user.require(Role.ADMINISTRATOR);
            runs.loadReference(
                    seat.get(),
                    drop.files().stream()
                            .findFirst()
                            .orElseThrow(() -> new Refusal("choose a file first, and wait until it has arrived")));
            drop.take();
            followJob();
        };
        Paragraph which = new Paragraph(
                "A download from UniProt, InterPro, Pfam or HGNC, such as UniProt's entries of one organism. It serves all corpora, also without the network.");
        new FormDialog("Load reference data", "Load", load, which, drop).open();
    }

    private static Component callout(List<String> lines) {
        return Parts.styled(
                new Div(lines.stream().map(PageWords::sentence).collect(joining("\n"))), "callout", "as-typed");
    }
}
