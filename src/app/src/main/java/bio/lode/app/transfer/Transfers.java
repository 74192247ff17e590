package bio.lode.app.transfer;

import bio.lode.app.Refusal;
import bio.lode.app.curation.AtHead;
import bio.lode.app.curation.Attempt;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Corpora;
import bio.lode.app.curation.Things;
import bio.lode.app.grounding.Grounding;
import bio.lode.app.grounding.OrganismNames;
import bio.lode.app.report.Counted;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.Transfer;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.transfer.Destination;
import bio.lode.corpus.transfer.TransferReport;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.alignment.ProteinAligner;
import bio.lode.importers.reference.Candidate;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Copies mechanisms to a similar protein. A preview takes the same steps as the commit, so what is shown is stored. */
@Singleton
public final class Transfers {
    private final Corpora corpora;
    private final Grounding grounding;

    /**
     * A transfer whose proteins have been found and aligned.
     *
     * @param head of the source's branch, when that was read
     * @param source the protein that is copied from, if it is in the branch that is changed
     */
    public record Prepared(
            String corpus,
            String branch,
            Transfer.Planned planned,
            String head,
            @Nullable String source,
            String target,
            String title) {}

    Transfers(Corpora corpora, Grounding grounding) {
        this.corpora = corpora;
        this.grounding = grounding;
    }

    /** Asks for reference facts and aligns, while no corpus is held. The corpus and branch are those that get the copies. */
    public Prepared prepare(String corpus, String branch, TransferRequest request) {
        AtHead<Transfer> read = corpora.read(
                request.fromCorpus(),
                request.fromBranch(),
                open -> Transfer.from(open, request.fromCorpus(), Things.entity(open, request.source())));
        Transfer transfer = read.value();
        String source = transfer.subject().protoform().accession();
        boolean elsewhere = !corpus.equals(request.fromCorpus()) || !branch.equals(request.fromBranch());

        Finder finder = new Finder(corpus, branch);
        Integer taxon = request.organism() == null ? null : OrganismNames.taxonOf(request.organism());
        if (taxon == null && !elsewhere && !Accessions.isAccession(Typed.trim(request.target()))) {
            taxon = finder.record(source).taxon();
        }
        ProteinRecord target = finder.named(request.target(), taxon, request.sameNumbering());
        Destination destination = new Destination(
                target,
                partners(transfer, request, finder, target),
                elsewhere,
                request.sameNumbering(),
                request.excluded());
        return new Prepared(
                corpus,
                branch,
                transfer.to(destination, new ProteinAligner()),
                read.head(),
                elsewhere ? null : source,
                target.accession(),
                transfer.subject().fullLabel() + (elsewhere ? " in " + request.fromCorpus() : "") + " to "
                        + Objects.requireNonNullElse(target.symbol(), target.accession()));
    }

    /** Changes nothing. */
    public TransferReport preview(Prepared prepared, String author) {
        return corpora.trial(
                        prepared.corpus(),
                        prepared.branch(),
                        open -> prepared.planned().applyTo(open, author, Instant.now()))
                .value();
    }

    /** One commit, or none if nothing is copied. It is refused if the source has changed since it was read. */
    public Changed<TransferReport> commit(CommitRequest request, Prepared prepared) {
        String source = prepared.source();
        CommitRequest guarded = source == null || request.seen() != null
                ? request
                : request.seenAt(prepared.head())
                        .editing(
                                "the protein " + source,
                                open -> open.protein(source).map(protein -> open.nuggetsOf(protein.protoform())));
        return corpora.change(guarded, open -> {
            TransferReport report = prepared.planned().applyTo(open, request.author(), Instant.now());
            int copied = report.items(TransferReport.Fate.COPIED).size();
            return Attempt.kept(report, "Transfer " + Counted.of(copied, "interaction") + " from " + prepared.title());
        });
    }

    private static Map<String, ProteinRecord> partners(
            Transfer transfer, TransferRequest request, Finder finder, ProteinRecord target) {
        Map<String, ProteinRecord> found = new HashMap<>();
        request.partners().forEach((name, other) -> {
            String accession = partner(transfer, name).accession();
            // A symbol stands for the protein of the target's organism, so it takes the accession to keep a partner.
            found.put(
                    accession,
                    Typed.trim(other).equalsIgnoreCase(accession)
                            ? finder.record(accession)
                            : finder.named(
                                    other, Accessions.isAccession(Typed.trim(other)) ? null : target.taxon(), false));
        });
        if (request.partnersBySymbol()) {
            Integer taxon = target.taxon();
            if (taxon == null) {
                throw new Refusal("the organism of " + target.accession()
                        + " is unknown, so partners cannot be found by symbol; name them");
            }
            for (Entity.ProtoformNode partner : transfer.partners()) {
                finder.namesake(partner, taxon).ifPresent(other -> found.putIfAbsent(partner.accession(), other));
            }
        }
        return found;
    }

    private static Entity.ProtoformNode partner(Transfer transfer, String name) {
        List<Entity.ProtoformNode> fitting = transfer.partners().stream()
                .filter(one -> one.accession().equalsIgnoreCase(Typed.trim(name))
                        || one.label().equalsIgnoreCase(Typed.trim(name)))
                .toList();
        if (fitting.size() != 1) {
            throw new Refusal(
                    fitting.isEmpty()
                            ? "'" + name + "' is no partner of "
                                    + transfer.subject().fullLabel()
                            : "several partners are called '" + name + "'; name one by its accession");
        }
        return fitting.get(0);
    }

    /** Looks in the corpus that gets the copies first, since its sequences are the ones that its positions count along. */
    private final class Finder {
        private final String corpus;
        private final String branch;

        Finder(String corpus, String branch) {
            this.corpus = corpus;
            this.branch = branch;
        }

        /** A protein that is known nowhere is taken for a new id only if that is allowed. */
        ProteinRecord named(String given, @Nullable Integer taxon, boolean mayBeNew) {
            String name = Typed.trim(given);
            if (name.isEmpty()) {
                throw new Refusal("name the protein by its accession or gene symbol");
            }
            Optional<ProteinRecord> own = read(open -> open.protein(name))
                    .map(protein -> record(protein.protoform().accession()))
                    .filter(record -> taxon == null || record.taxon() == null || taxon.equals(record.taxon()));
            if (own.isEmpty()
                    && mayBeNew
                    && !Accessions.isAccession(name)
                    && grounding.library().named(name, taxon).isEmpty()) {
                return ProteinRecord.bare(name, null);
            }
            if (!Accessions.base(name).equals(name)) {
                throw new Refusal("positions count along the canonical sequence, so name " + Accessions.base(name)
                        + " and not " + name);
            }
            ProteinRecord found = own.orElseGet(() -> record(grounding.inquiry().accession(name, taxon)));
            if (taxon != null && found.taxon() != null && !taxon.equals(found.taxon())) {
                throw new Refusal("%s is of taxon %d, not of taxon %d".formatted(name, found.taxon(), taxon));
            }
            return found;
        }

        /** The only protein of the reference library that has the partner's symbol, and not as a mere synonym. */
        Optional<ProteinRecord> namesake(Entity.ProtoformNode partner, int taxon) {
            List<Candidate> fitting = grounding.library().named(partner.label(), taxon).stream()
                    .filter(one -> partner.label().equalsIgnoreCase(one.symbol()) && Objects.equals(one.taxon(), taxon))
                    .toList();
            return fitting.size() == 1 && !fitting.get(0).accession().equals(partner.accession())
                    ? Optional.of(record(fitting.get(0).accession()))
                    : Optional.empty();
        }

        ProteinRecord record(String accession) {
            return read(open -> open.reference(accession))
                    .filter(record -> record.sequence() != null)
                    .or(() -> Optional.of(accession)
                            .filter(Accessions::isAccession)
                            .map(known ->
                                    grounding.inquiry().about(Set.of(known)).get(known)))
                    .orElseGet(() -> ProteinRecord.bare(accession, null));
        }

        private <T> T read(Function<Corpus, T> question) {
            return corpora.read(corpus, branch, question).value();
        }
    }
}
