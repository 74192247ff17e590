package bio.lode.app.studio.importing;

import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Corpora;
import bio.lode.app.files.Source;
import bio.lode.app.grounding.CorpusGrounder;
import bio.lode.app.grounding.Grounding;
import bio.lode.app.importing.ImportAccount;
import bio.lode.app.importing.ImportObserver;
import bio.lode.app.importing.ImportReport;
import bio.lode.app.importing.Imports;
import bio.lode.app.jobs.Job;
import bio.lode.app.jobs.Jobs;
import bio.lode.app.report.Counted;
import bio.lode.app.report.ReferenceReport;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.parts.UploadedFile;
import bio.lode.corpus.grounding.Grounded;
import bio.lode.importers.input.Input;
import bio.lode.importers.reference.LoadOptions;
import bio.lode.importers.reference.Loaded;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Each user's latest import into each branch, and their latest grounding of it. They last as long as their jobs. */
@Singleton
final class ImportRuns {
    private final Jobs jobs;
    private final Imports imports;
    private final Corpora corpora;
    private final CorpusGrounder grounder;
    private final Grounding grounding;
    private final Map<Seat, ImportRun> runs = new HashMap<>();
    private final Map<Seat, Job<List<String>>> groundings = new HashMap<>();

    /** A user at a branch. */
    record Seat(String user, CorpusBranch place) {
        CommitRequest request() {
            return new CommitRequest(place.corpus(), place.branch(), user, null);
        }
    }

    ImportRuns(Jobs jobs, Imports imports, Corpora corpora, CorpusGrounder grounder, Grounding grounding) {
        this.grounding = grounding;
        this.grounder = grounder;
        this.jobs = jobs;
        this.imports = imports;
        this.corpora = corpora;
    }

    synchronized Optional<ImportRun> of(Seat seat) {
        runs.values().stream().filter(run -> isForgotten(run.job())).forEach(ImportRun::discard);
        runs.values().removeIf(run -> isForgotten(run.job()));
        return Optional.ofNullable(runs.get(seat));
    }

    /** Takes the files over, unless it refuses. They may be those of the seat's last run. */
    synchronized void start(Seat seat, List<UploadedFile> files, ImportChoices choices, boolean dryRun) {
        Optional<ImportRun> last = of(seat);
        if (last.filter(ImportRun::isUnderWay).isPresent()) {
            throw new Refusal(Refusal.Kind.CONFLICT, "an import of yours is under way. Wait for it, or cancel it");
        }
        List<Source> sources = sourcesOf(files, choices);
        Imports.Options options = choices.options(dryRun);
        ImportReport report = newReport();
        String title = (dryRun ? "Dry run of " : "Import of ") + namesOf(files);
        Job<ImportRun.Ending> job = jobs.start(title, seat.user(), progress -> {
            ImportRun.Ending ending = run(seat.request(), sources, options, new JobObserver(progress, report));
            if (ending.imported()) {
                files.forEach(UploadedFile::close);
            }
            return ending;
        });
        last.ifPresent(run -> {
            run.files().stream().filter(file -> !files.contains(file)).forEach(UploadedFile::close);
            run.dropReport();
        });
        runs.put(seat, new ImportRun(files, choices, report, job));
    }

    /** Forgets a run that has ended, with its files. */
    synchronized void discard(Seat seat) {
        of(seat).filter(run -> !run.isUnderWay()).ifPresent(run -> {
            runs.remove(seat);
            run.discard();
        });
    }

    /** Its result says what came of it, in sentences. */
    synchronized Optional<Job<List<String>>> groundingOf(Seat seat) {
        groundings.values().removeIf(this::isForgotten);
        return Optional.ofNullable(groundings.get(seat));
    }

    synchronized void ground(Seat seat) {
        groundings.put(
                seat,
                jobs.start(
                        "Looking up the proteins of " + seat.place().corpus(),
                        seat.user(),
                        progress -> ground(seat.request(), progress)));
    }

    /** Reads a file of UniProt, InterPro, Pfam or HGNC into the library, all or nothing, and then closes it. */
    synchronized void loadReference(Seat seat, UploadedFile file) {
        groundings.put(seat, jobs.start("Loading " + file.name(), seat.user(), progress -> {
            try (file) {
                return load(new UploadSource(file, null), progress);
            }
        }));
    }

    private List<String> load(Source source, Job.Progress progress) {
        double size = Math.max(1, source.size());
        List<String> lines = new ArrayList<>();
        source.read(input -> {
            Input watched =
                    input.withProgress(bytes -> progress.report("Reading " + source.name(), Math.min(1, bytes / size)));
            for (Loaded file : grounding.library().load(List.of(watched), LoadOptions.USUAL)) {
                lines.add(ReferenceReport.of(file));
                lines.addAll(file.notes());
            }
        });
        lines.add("Imports use it from now on. Proteins that a corpus has already must be looked up again.");
        return lines;
    }

    static String namesOf(List<UploadedFile> files) {
        return files.stream().map(UploadedFile::name).collect(joining(", "));
    }

    private ImportRun.Ending run(
            CommitRequest request, List<Source> sources, Imports.Options options, ImportObserver observer) {
        // An import makes a corpus that is missing, and this one may have been deleted while the job waited.
        corpora.head(request.corpus(), request.branch());
        Changed<ImportAccount> changed = imports.interactions(request, sources, options, observer);
        ImportAccount account = changed.result();
        return new ImportRun.Ending(
                account, options.dryRun(), options.accepts(account), changed.commit(), account.serviceWarnings());
    }

    private List<String> ground(CommitRequest request, Job.Progress progress) {
        progress.report("Asking for names, sequences and domains", null);
        CorpusGrounder.Result result = grounder.ground(
                        request, false, () -> progress.report("Finishing. It is too late to cancel", null))
                .result();
        Grounded grounded = result.grounded();
        List<String> lines = new ArrayList<>();
        lines.add(
                grounded.changed().isEmpty()
                        ? "Nothing more was found."
                        : "Facts were added to " + Counted.of(grounded.changed().size(), "protein") + ".");
        if (!grounded.pending().isEmpty()) {
            lines.addAll(result.advice());
            lines.add("An administrator can load reference data.");
        }
        lines.addAll(result.serviceWarnings());
        grounded.flags().stream().limit(AccountPanel.MOST_EXAMPLES).forEach(lines::add);
        if (grounded.flags().size() > AccountPanel.MOST_EXAMPLES) {
            lines.add("The Review page lists all flags.");
        }
        return lines;
    }

    private static List<Source> sourcesOf(List<UploadedFile> files, ImportChoices choices) {
        if (files.isEmpty()) {
            throw new Refusal("choose a file first");
        }
        List<Source> sources = files.stream()
                .<Source>map(file -> new UploadSource(file, choices.charset()))
                .toList();
        for (Source source : sources) {
            if (Imports.isArchive(source)) {
                throw new Refusal("the file " + source.name()
                        + " is an archive of a whole corpus. Use “Restore an archive” on the page of corpora");
            }
        }
        return sources;
    }

    private static ImportReport newReport() {
        try {
            return new ImportReport();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private boolean isForgotten(Job<?> job) {
        return !jobs.of(job.owner()).contains(job);
    }
}
