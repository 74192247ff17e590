package bio.lode.app.studio.importing;

import bio.lode.app.importing.FileAccount;
import bio.lode.app.importing.ImportAccount;
import bio.lode.app.report.Counted;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.parts.Download;
import bio.lode.app.studio.parts.PageWords;
import bio.lode.app.studio.parts.Parts;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What became of the records of an import, or would: the counts, and examples of each reason for skipping. */
final class AccountPanel extends Div {
    static final int MOST_EXAMPLES = 5;

    private final ImportAccount account;

    AccountPanel(ImportRun.Ending ending, CorpusBranch place, Download report) {
        account = ending.account();
        addClassName("stack");
        add(verdict(ending), tiles(ending.imported()), links(ending, place, report));
        Div groups = Parts.styled(new Div(), "reasons");
        skippedByReason()
                .forEach(reason -> groups.add(group(
                        "Skipped: " + reason.getKey(),
                        reason.getValue(),
                        remarks(ImportAccount.Fate.SKIPPED, reason.getKey()))));
        groups.add(
                group("Warnings", account.total(FileAccount::warnings), remarks(ImportAccount.Fate.WARNING, "")),
                group("Flags on proteins", account.proteinFlags().size(), account.proteinFlags()),
                group("Trouble with UniProt or InterPro", ending.warnings().size(), ending.warnings()));
        Div files = Parts.styled(new Div(), "muted", "scrolling");
        account.files()
                .forEach(file -> files.add(new Div("%s, read as %s: %s, %d imported"
                        .formatted(
                                file.file(), file.format(), Counted.of(file.records(), "record"), file.imported()))));
        add(groups, files);
    }

    private Div verdict(ImportRun.Ending ending) {
        String words;
        if (!ending.accepted()) {
            words = account.imported() == 0
                    ? "No record could be imported, so nothing was changed."
                    : Counted.of(account.skipped(), "record") + " would be skipped, so nothing was changed.";
        } else if (ending.dryRun()) {
            words = "This was a dry run, and nothing was changed. To make it real, press Import.";
        } else {
            words = ending.commit() == null
                    ? "The corpus had all of this already, so nothing was changed."
                    : "Imported.";
        }
        Div verdict = Parts.styled(new Div(words), "callout");
        verdict.setClassName("warning", !ending.accepted());
        verdict.getElement().setAttribute("role", "status");
        return verdict;
    }

    private Div tiles(boolean real) {
        return Parts.styled(
                new Div(
                        tile(account.total(FileAccount::records), "records"),
                        tile(account.imported(), real ? "imported" : "can be imported"),
                        tile(account.skipped(), "skipped"),
                        tile(account.total(FileAccount::newNuggets), "new interactions"),
                        tile(account.total(FileAccount::newEvidence), "further evidence"),
                        tile(account.total(FileAccount::forReview), "for review")),
                "tiles",
                "upright");
    }

    private Div links(ImportRun.Ending ending, CorpusBranch place, Download report) {
        Div links = Parts.row(report);
        CommitInfo commit = ending.commit();
        if (commit != null) {
            links.add(Parts.styled(place.link("See what changed", "history", commit.shortId()), "button"));
            if (account.total(FileAccount::pathways) > 0) {
                links.add(Parts.styled(place.link("See the pathways", "pathways"), "button"));
            }
            if (account.total(FileAccount::forReview)
                            + account.total(FileAccount::warnings)
                            + account.proteinFlags().size()
                    > 0) {
                links.add(Parts.styled(place.link("Go to the review", "review"), "button"));
            }
        }
        return links;
    }

    private List<Map.Entry<String, Long>> skippedByReason() {
        Map<String, Long> counts = new TreeMap<>();
        account.files()
                .forEach(file -> file.skipped().forEach((reason, count) -> counts.merge(reason, count, Long::sum)));
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .toList();
    }

    private List<String> remarks(ImportAccount.Fate fate, String reason) {
        return account.remarks().stream()
                .filter(remark -> remark.fate() == fate && remark.reason().equals(reason))
                .map(ImportAccount.Remark::detail)
                .toList();
    }

    private static Component group(String heading, long count, List<String> examples) {
        UnorderedList list = Parts.styled(new UnorderedList(), "lines", "as-typed");
        examples.stream().limit(MOST_EXAMPLES).forEach(example -> list.add(new ListItem(PageWords.sentence(example))));
        Details group = new Details(String.format(Locale.ENGLISH, "%s (%,d)", heading, count), list);
        long more = count - Math.min(MOST_EXAMPLES, examples.size());
        if (more > 0) {
            group.add(Parts.muted(String.format(Locale.ENGLISH, "and %,d more", more)));
        }
        group.setVisible(count > 0);
        return group;
    }

    private static Div tile(long count, String words) {
        return new Div(new Div(String.format(Locale.ENGLISH, "%,d", count)), Parts.muted(words));
    }
}
