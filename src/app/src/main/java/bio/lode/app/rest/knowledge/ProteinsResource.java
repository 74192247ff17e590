package bio.lode.app.rest.knowledge;

import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.curation.Lookups;
import bio.lode.app.editing.Removals;
import bio.lode.app.rest.Arguments;
import bio.lode.app.rest.ChangeParams;
import bio.lode.app.rest.ChangeResult;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.Page;
import bio.lode.app.rest.Paging;
import bio.lode.app.rest.VersionParams;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/corpora/{corpus}/proteins")
@Tag(name = "Proteins")
@Produces(MediaType.APPLICATION_JSON)
public class ProteinsResource {
    private final CorpusRequests requests;
    private final CurrentUser user;

    public record ProteinSummary(
            String accession, @Nullable String symbol, List<String> synonyms, boolean grounded, List<String> flags) {
        static ProteinSummary of(Anatomy protein) {
            return new ProteinSummary(
                    protein.protoform().accession(),
                    protein.protoform().symbol(),
                    protein.synonyms(),
                    protein.grounded(),
                    protein.flagTexts());
        }
    }

    /** A region, site, residue or state. A ruling calls it by its name. */
    public record ProteinComponent(
            String name,
            String kind,
            String label,
            @Nullable Integer start,
            @Nullable Integer end) {
        static ProteinComponent of(Entity entity) {
            String kind = "state";
            Span span = null;
            if (entity instanceof Entity.PartNode part) {
                kind = Arguments.wordFor(part.kind());
                span = part.span();
            } else if (entity instanceof Entity.ResidueNode residue) {
                kind = "residue";
                Integer position = residue.position();
                span = position == null ? null : new Span(position, position);
            }
            return new ProteinComponent(
                    entity.protoform().accession() + ":" + kind + " " + entity.label(),
                    kind,
                    entity.label(),
                    span == null ? null : span.start(),
                    span == null ? null : span.end());
        }
    }

    public record ProteinInFull(
            @JsonUnwrapped ProteinSummary summary, @Nullable String sequence, List<ProteinComponent> components) {}

    ProteinsResource(CorpusRequests requests, CurrentUser user) {
        this.requests = requests;
        this.user = user;
    }

    @GET
    @Operation(summary = "List the proteins by name: all, or those with all words of q in their names")
    public Page<ProteinSummary> list(
            @BeanParam VersionParams version, @QueryParam("q") @Nullable String q, @BeanParam Paging paging) {
        user.requireReaderOf(version.corpus);
        return requests.indexed(
                version,
                index -> paging.of(
                        index.findProteins(Objects.requireNonNullElse(q, "")),
                        protein -> new ProteinSummary(
                                protein.protoform().accession(),
                                protein.protoform().symbol(),
                                protein.synonyms(),
                                protein.grounded(),
                                index.flagsOf(protein.protoform()))));
    }

    @GET
    @Path("/{protein}")
    @Operation(summary = "Get a protein by accession or symbol, with its regions, sites, residues and states")
    public ProteinInFull get(@BeanParam VersionParams version, @PathParam("protein") String protein) {
        user.requireReaderOf(version.corpus);
        Anatomy found = requests.read(version, corpus -> Lookups.protein(corpus, protein));
        return new ProteinInFull(
                ProteinSummary.of(found),
                found.sequence(),
                Stream.of(found.parts(), found.residues(), found.states())
                        .<Entity>flatMap(List::stream)
                        .map(ProteinComponent::of)
                        .toList());
    }

    @DELETE
    @Path("/{protein}")
    @Operation(summary = "Remove a protein, or a part as in GRB2:SH2, with all that it contains")
    public ChangeResult remove(@BeanParam ChangeParams change, @PathParam("protein") String protein) {
        user.require(Role.CURATOR);
        return requests.edit(change, Removals.ofThing(protein));
    }
}
