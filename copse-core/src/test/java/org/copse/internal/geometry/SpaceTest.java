package org.copse.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.copse.model.Metric;
import org.junit.jupiter.api.Test;

class SpaceTest {
    @Test
    void theBoundOnAGreatCircleIsBelowItAndClose() {
        Random random = new Random(1);
        double[] places = new double[6];
        for (int trial = 0; trial < 30_000; trial++) {
            double longitude = random.nextDouble(-180, 180);
            double latitude = random.nextDouble(-90, 90);
            // From the same place or from its antipode, by offsets of every order of magnitude.
            boolean opposite = trial % 2 == 0;
            double offset = trial % 7 == 0 ? 0 : Math.pow(10, random.nextDouble(-9, 2));
            double otherLongitude = longitude + (opposite ? 180 : 0) + offset * random.nextDouble(-1, 1);
            double otherLatitude =
                    Math.max(-90, Math.min(90, (opposite ? -latitude : latitude) + offset * random.nextDouble(-1, 1)));
            Space.place(Metric.GEOGRAPHIC, longitude, latitude, places, 0);
            Space.place(Metric.GEOGRAPHIC, otherLongitude, otherLatitude, places, 3);

            double bound = Space.atLeast(
                    Metric.GEOGRAPHIC, places[0] - places[3], places[1] - places[4], places[2] - places[5]);
            double square = Space.squareAtLeast(
                    Metric.GEOGRAPHIC, places[0] - places[3], places[1] - places[4], places[2] - places[5]);

            double distance = Metric.GEOGRAPHIC.distance(longitude, latitude, otherLongitude, otherLatitude);
            assertThat(bound).as("trial %d", trial).isBetween(distance * (1 - 3e-4) - 1e-6, distance);
            assertThat(square)
                    .as("trial %d", trial)
                    .isBetween(distance * distance * (1 - 6e-4) - 1e-4, distance * distance);
        }
    }
}
