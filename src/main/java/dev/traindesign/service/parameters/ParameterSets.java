package dev.traindesign.service.parameters;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.traindesign.format.JsonOutput;
import dev.traindesign.format.KnownNames;
import dev.traindesign.format.ParametersJson;
import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.service.web.PageOf;
import dev.traindesign.service.web.Paging;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Service;

/** The stored parameter sets. */
@Service
public class ParameterSets {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    private final ParameterSetRepository repository;
    private final Clock clock;

    ParameterSets(ParameterSetRepository repository, Clock clock) {
        this.repository = repository;
        this.clock = clock;
    }

    /**
     * The parameters of a set that a request names at the given place.
     *
     * @throws InvalidInputException with the nearest name, if there is no such set
     */
    public ParametersJson get(String name, Place place) {
        return find(name).map(ParameterSetJson::parameters).orElseThrow(() -> {
            String remedy = KnownNames.nearest(name, repository.names())
                    .map(nearest -> "Did you mean \"" + nearest + "\"? /parameter-sets lists them all.")
                    .orElse("Store one first, with PUT /parameter-sets/{name}.");
            return new InvalidInputException(new Fault(place, name, "There is no such parameter set.", remedy));
        });
    }

    Optional<ParameterSetJson> find(String name) {
        return NAME.matcher(name).matches()
                ? repository.findById(name).map(StoredParameterSet::toJson)
                : Optional.empty();
    }

    PageOf<ParameterSetJson> list(Paging paging) {
        return PageOf.of(repository.findAll(paging.request(Sort.by("name"))).map(StoredParameterSet::toJson));
    }

    record Put(ParameterSetJson set, boolean isNew) {}

    Put put(String name, ParametersJson parameters) {
        if (!NAME.matcher(name).matches()) {
            throw new InvalidInputException(
                    new Fault(
                            Place.ofParameter("name"),
                            name,
                            "This cannot be the name of a parameter set.",
                            "Use up to 64 letters from a to z, digits, dots, dashes and underscores, beginning with a letter or digit."));
        }
        Instant now = clock.instant();
        boolean isNew = repository.putAndTellIfNew(name, new String(JsonOutput.compact(parameters), UTF_8), now);
        return new Put(new ParameterSetJson(name, parameters, now), isNew);
    }

    boolean delete(String name) {
        return NAME.matcher(name).matches() && repository.remove(name) > 0;
    }
}
