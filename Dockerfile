FROM maven:3.9-eclipse-temurin-21 AS build
WORKDIR /build
COPY pom.xml ./
COPY .mvn .mvn
COPY db db
COPY examples examples
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --no-transfer-progress -Dmaven.test.skip package

FROM eclipse-temurin:21-jre
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --no-create-home traindesign \
    && install --directory --owner traindesign --group traindesign --mode 700 /data
COPY --from=build /build/target/train-design.jar /app/train-design.jar
USER 10001:10001

# A container's loopback cannot be reached from outside, so the service needs TRAINDESIGN_API_KEYS to start.
# /data is used only while SPRING_DATASOURCE_URL is not set.
ENV SERVER_ADDRESS=0.0.0.0 \
    TRAINDESIGN_DATA_DIR=/data \
    JDK_JAVA_OPTIONS=-XX:MaxRAMPercentage=70
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=10s --start-period=90s \
    CMD curl --fail --silent --noproxy "*" "http://127.0.0.1:${SERVER_PORT:-8080}/actuator/health/readiness" || exit 1
ENTRYPOINT ["java", "-jar", "/app/train-design.jar"]
