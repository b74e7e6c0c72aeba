package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.evaluation.internal.limits.LinkLimit.Way;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.internal.fields.LinkFields;

/** The passages of trains over a link. */
final class TrainsOnLink extends LinkLimit {
    TrainsOnLink(Limits limits) {
        super(
                LinkFields.MAX_TRAINS,
                Violation.Code.TOO_MANY_TRAINS_ON_LINK,
                limits.linkTrainsCounted() == Limits.LinkTrainsCounted.PER_DIRECTION);
    }

    @Override
    Integer mostOn(Link link) {
        return link.maxTrains();
    }

    @Override
    String violationWords(String name, Way way, Use use) {
        return "Trains pass " + use.used("time") + " " + name + "; the link's limit is " + use.limit() + ".";
    }

    @Override
    String refusalWords(String name, Way way, Use use) {
        return name + " would pass its limit of " + use.most("train");
    }
}
