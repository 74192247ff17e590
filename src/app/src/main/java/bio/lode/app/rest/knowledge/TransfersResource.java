package bio.lode.app.rest.knowledge;

import static bio.lode.app.rest.JsonBodies.required;

import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.rest.ChangeParams;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.DryRunParam;
import bio.lode.app.store.Store;
import bio.lode.app.transfer.TransferAnswer;
import bio.lode.app.transfer.TransferRequest;
import bio.lode.app.transfer.Transfers;
import bio.lode.corpus.transfer.TransferReport;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The corpus of the path is the one that gets the copies. */
@Path("/corpora/{corpus}/transfers")
@Tag(name = "Transfers")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class TransfersResource {
    private final Transfers transfers;
    private final CorpusRequests requests;
    private final CurrentUser user;

    /** The fields are the arguments and options of {@code lode transfer}. */
    public record TransferBody(
            @Nullable String source,
            @Nullable String target,
            @Nullable String from,
            @Nullable String fromBranch,
            @Nullable String organism,
            @Nullable Map<String, @Nullable String> partners,
            boolean partnersBySymbol,
            boolean sameNumbering,
            @Nullable List<@Nullable String> except) {}

    TransfersResource(Transfers transfers, CorpusRequests requests, CurrentUser user) {
        this.transfers = transfers;
        this.requests = requests;
        this.user = user;
    }

    @POST
    @Operation(summary = "Copy the mechanisms of a protein or of one part to a paralogue or orthologue, as inferred")
    public TransferAnswer transfer(
            @BeanParam ChangeParams change, @BeanParam DryRunParam dryRun, @Nullable TransferBody body) {
        user.require(Role.CURATOR);
        boolean preview = dryRun.isSet();
        CommitRequest request = requests.request(change);
        Transfers.Prepared prepared = prepare(request, body);
        if (preview) {
            return TransferAnswer.of(null, transfers.preview(prepared, user.name()));
        }
        Changed<TransferReport> changed = transfers.commit(request, prepared);
        return TransferAnswer.of(changed.commit(), changed.result());
    }

    private Transfers.Prepared prepare(CommitRequest into, @Nullable TransferBody body) {
        TransferBody given = required(body, "a body");
        String from = Objects.requireNonNullElse(given.from(), into.corpus());
        user.requireReaderOf(from);
        Map<String, String> partners = new LinkedHashMap<>();
        if (given.partners() != null) {
            given.partners().forEach((name, other) -> partners.put(name, required(other, "a counterpart of " + name)));
        }
        Set<String> excluded = new HashSet<>();
        if (given.except() != null) {
            given.except().forEach(id -> excluded.add(required(id, "an id in 'except'")));
        }
        return transfers.prepare(
                into.corpus(),
                into.branch(),
                new TransferRequest(
                        from,
                        Objects.requireNonNullElse(
                                given.fromBranch(), given.from() == null ? into.branch() : Store.MAIN),
                        required(given.source(), "'source'"),
                        required(given.target(), "'target'"),
                        given.organism(),
                        partners,
                        given.partnersBySymbol(),
                        given.sameNumbering(),
                        excluded));
    }
}
