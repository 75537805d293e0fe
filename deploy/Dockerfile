# From the project's root: docker build -f deploy/Dockerfile --target worker -t morse-worker:0.1.0 .
# The targets are submission, worker, query and tools.
FROM maven:3.9-eclipse-temurin-21 AS build
WORKDIR /source
COPY . .
RUN mvn -B -ntp -Dquick -Dmaven.test.skip -pl services/local -am package

FROM eclipse-temurin:21-jre AS runtime
USER 10001
WORKDIR /morse
EXPOSE 8080

FROM runtime AS submission
COPY --from=build /source/services/submission/target/quarkus-app/ ./
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+ExitOnOutOfMemoryError", "-jar", "quarkus-run.jar"]

FROM runtime AS query
COPY --from=build /source/services/query/target/quarkus-app/ ./
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+ExitOnOutOfMemoryError", "-jar", "quarkus-run.jar"]

FROM runtime AS worker
COPY --from=build /source/services/worker/target/quarkus-app/ ./
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=75", "-XX:+UseParallelGC", "-Xss64m", "--add-modules=jdk.incubator.vector", "-jar", "quarkus-run.jar"]

FROM runtime AS tools
COPY --from=build /source/services/local/target/serve/morse-local.jar ./
COPY --from=build /source/services/local/target/serve/lib/ lib/
ENTRYPOINT ["java", "-jar", "/morse/morse-local.jar"]
