# One image for the API, the workers and the migration. Build it from the repository's root:
#   docker build --file docker/Dockerfile --tag openstope .

FROM python:3.11-slim-bookworm AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/openstope \
    && /opt/openstope/bin/pip install --no-cache-dir --constraint .ci/constraints.txt .

FROM python:3.11-slim-bookworm
RUN useradd --uid 10001 --create-home openstope \
    && install --directory --owner openstope /var/cache/openstope
COPY --from=build /opt/openstope /opt/openstope
ENV PATH=/opt/openstope/bin:$PATH \
    NUMBA_CACHE_DIR=/var/cache/openstope \
    OPENSTOPE_LOG_FORMAT=json
USER 10001
WORKDIR /home/openstope
# The cache is keyed by CPU, so on another kind of CPU a worker compiles its kernels before it takes its first job.
RUN python -m worker.solve.template
EXPOSE 8000
ENTRYPOINT ["openstope"]
CMD ["api", "--host", "0.0.0.0"]
